<publicationStmt>
  <publisher>{{ publisher }}</publisher>
  {% if imprint.place %}<pubPlace>{{ imprint.place }}</pubPlace>{% endif %}
  {% if dossier.published_on %}
  <date when="{{ dossier.published_on }}"/>
  {% else %}
  <date type="draft" when="{{ dossier.updated_on.isoformat }}"/>
  {% endif %}
  <idno type="URI">{{ uri }}</idno>
  {% if dossier.doi %}<idno type="DOI">{{ dossier.doi }}</idno>{% endif %}
  {% if dossier.deposit_url %}<ref type="deposit" target="{{ dossier.deposit_url }}"/>{% endif %}
  {% if licence_url or imprint.licence %}<availability><licence{% if licence_url %} target="{{ licence_url }}"{% endif %}>{{ imprint.licence }}</licence></availability>{% endif %}
  {% if imprint.authority %}<authority>{{ imprint.authority }}</authority>{% endif %}
</publicationStmt>
<seriesStmt>
  <title>{{ series }}</title>
  <biblScope unit="dossier">{{ dossier.number }}</biblScope>
  {% if imprint.issn %}<idno type="ISSN">{{ imprint.issn }}</idno>{% endif %}
</seriesStmt>
