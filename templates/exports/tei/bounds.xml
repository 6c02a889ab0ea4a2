{# A Julian day that xsd:date refuses goes in the "-custom" attribute. #}
notBefore{{ period.earliest.is_gregorian|yesno:",-custom" }}="{{ period.earliest }}"
notAfter{{ period.latest.is_gregorian|yesno:",-custom" }}="{{ period.latest }}"
