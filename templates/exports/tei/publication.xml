<publicationStmt>
  <publisher>{{ publisher }}</publisher>
  {% if dossier.published_on %}
  <date when="{{ dossier.published_on }}"/>
  {% else %}
  <date type="draft" when="{{ dossier.updated_on.isoformat }}"/>
  {% endif %}
  <idno type="URI">{{ uri }}</idno>
  {% if licence_url %}<availability><licence target="{{ licence_url }}"/></availability>{% endif %}
</publicationStmt>
<seriesStmt>
  <title>{{ series }}</title>
  <biblScope unit="dossier">{{ dossier.number }}</biblScope>
</seriesStmt>
