import json
from typing import Any

from rest_framework import exceptions, parsers


class JsonParser(parsers.JSONParser):
    """Also refuses JSON that Python can parse but not serialise again."""

    def parse(self, *args: Any, **kwargs: Any) -> Any:
        try:
            data = super().parse(*args, **kwargs)
            json.dumps(data, ensure_ascii=False).encode()
        except RecursionError as error:
            raise exceptions.ParseError("JSON parse error - nested too deeply") from error
        except UnicodeEncodeError as error:
            raise exceptions.ParseError("JSON parse error - half of a surrogate pair") from error
        return data
