{# The header of the OpenEdition profile. `titles` are already TEI. #}
<teiHeader xmlns="http://www.tei-c.org/ns/1.0">
  <fileDesc>
    <titleStmt>
      <title type="main">{% if titles.title %}{{ titles.title|safe }}{% else %}{{ dossier.plain_title }}{% endif %}</title>
      {% if titles.subtitle %}<title type="sub">{{ titles.subtitle|safe }}</title>{% endif %}
      {% if dossier.translated_title %}<title type="alt" xml:lang="en">{{ dossier.translated_title }}</title>{% endif %}
      {% for each in editors %}<editor>{% include "exports/person.xml" with person=each.person %}</editor>{% endfor %}
      {% for each in contributors %}<editor role="{% if 'translation' in each.roles %}translator{% else %}collaborator{% endif %}">{% include "exports/person.xml" with person=each.person %}</editor>{% endfor %}
    </titleStmt>
    <publicationStmt>
      <publisher>{{ publisher }}</publisher>
      {% if dossier.published_on %}<date when="{{ dossier.published_on }}">{{ dossier.published_on }}</date>{% endif %}
      {% if licence_url or imprint.licence %}<availability><p>{{ imprint.licence|default:licence_url }}</p></availability>{% endif %}
      <idno type="documentnumber">{{ dossier.number }}</idno>
      <idno type="url">{{ uri }}</idno>
      {% if dossier.doi %}<idno type="doi">{{ dossier.doi }}</idno>{% endif %}
    </publicationStmt>
    <sourceDesc><p>{{ citation }}</p></sourceDesc>
  </fileDesc>
  <encodingDesc><tagsDecl><rendition xml:id="struck" scheme="css">text-decoration:line-through</rendition></tagsDecl></encodingDesc>
  {% include "exports/subjects.xml" %}
</teiHeader>
