{# The header of the OpenEdition profile. `titles` are already TEI; see also exports/article/lodel.py. #}
<teiHeader xmlns="http://www.tei-c.org/ns/1.0">
  <fileDesc>
    <titleStmt>
      <title type="main">{% if titles.title %}{{ titles.title|safe }}{% else %}{{ dossier.plain_title }}{% endif %}</title>
      {% if titles.subtitle %}<title type="sub">{{ titles.subtitle|safe }}</title>{% endif %}
      {% if titles.surtitle %}<title type="sup">{{ titles.surtitle|safe }}</title>{% endif %}
      {% if titles.translated_title %}<title type="alt" xml:lang="en">{{ titles.translated_title|safe }}</title>{% endif %}
      {% for person in authors %}<author>{% include "exports/person.xml" %}</author>{% endfor %}
      {% for person in scientific_editors %}<editor>{% include "exports/person.xml" %}</editor>{% endfor %}
      {% for person in translators %}<editor role="translator">{% include "exports/person.xml" %}</editor>{% endfor %}
    </titleStmt>
    <publicationStmt>
      <publisher>{{ publisher }}</publisher>
      {% if publication_day %}<date when="{{ dossier.published_on }}">{{ publication_day }}</date>{% endif %}
      {% if licence_url or imprint.licence %}<availability><p>{{ imprint.licence|default:licence_url }}</p></availability>{% endif %}
      <idno type="documentnumber">{{ dossier.number }}</idno>
      <idno type="url">{{ uri }}</idno>
      {% if dossier.doi %}<idno type="doi">{{ dossier.doi }}</idno>{% endif %}
    </publicationStmt>
    <sourceDesc><p>{{ citation }}</p>{% if publication_period %}<p>Première publication : {{ publication_period }}.</p>{% endif %}</sourceDesc>
  </fileDesc>
  <encodingDesc><tagsDecl><rendition xml:id="struck" scheme="css">text-decoration:line-through</rendition></tagsDecl></encodingDesc>
  {% include "exports/subjects.xml" %}
</teiHeader>
