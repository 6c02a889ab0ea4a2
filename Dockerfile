# Not tested: see docs/deployment.md.
FROM python:3.11-slim AS build
COPY . /source
RUN python -m venv /opt/adele && /opt/adele/bin/pip install --no-cache-dir "/source[redis,s3]"

FROM python:3.11-slim
COPY --from=build /opt/adele /opt/adele
RUN useradd --system adele && install -d -o adele /data
USER adele
ENV PATH=/opt/adele/bin:$PATH ADELE_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
HEALTHCHECK CMD ["python", "-c", "from urllib.request import urlopen; urlopen('http://127.0.0.1:8000/ready/')"]
CMD ["adele", "serve", "--host", "0.0.0.0"]
