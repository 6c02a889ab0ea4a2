"""What the OpenAPI description says of every route."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter

_REFUSALS = {
    "400": "The request is faulty: the body names each field's cause.",
    "401": "Writing takes a login or a token.",
    "403": "This account may not do that.",
    "404": "There is no such thing, or it is a draft.",
    "409": "The request needs a decision: the body says which.",
    "412": "The dossier has changed since the version in `If-Match`.",
    "415": "The body is of a type that this route does not take.",
    "429": "Too many anonymous requests.",
}


class Schema(AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        parameters = list(super().get_override_parameters())
        if self.method != "GET" and "{number}" in self.path:
            parameters.append(
                OpenApiParameter(
                    "If-Match", str, "header", description="The `ETag` that was last read."
                )
            )
        return parameters

    def _get_response_bodies(self, direction: Any = "response") -> Any:
        codes = ("400", "401", "404", "429") if self.method == "GET" else _REFUSALS
        refusals = {code: {"description": _REFUSALS[code]} for code in codes}
        return refusals | super()._get_response_bodies(direction)  # type: ignore[no-untyped-call,unused-ignore]
