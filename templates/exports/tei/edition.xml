<editionStmt>
  <edition n="{{ dossier.version }}">Version {{ dossier.version }}{% if dossier.edition_number %}, édition <num>{{ dossier.edition_number }}</num>{% endif %}{% if dossier.edition_date %}, <date when="{{ dossier.edition_date }}">{{ dossier.edition_date }}</date>{% endif %}</edition>
  {% if dossier.funder %}<funder><orgName>{{ dossier.funder }}</orgName></funder>{% endif %}
  {% if imprint.funder or imprint.award %}<funder n="site"><orgName>{{ imprint.funder }}</orgName>{% if imprint.award %} <idno type="awardnumber">{{ imprint.award }}</idno>{% endif %}</funder>{% endif %}
  {% if dossier.sponsor %}<sponsor><orgName>{{ dossier.sponsor }}</orgName></sponsor>{% endif %}
  {% if imprint.sponsor %}<sponsor n="site"><orgName>{{ imprint.sponsor }}</orgName></sponsor>{% endif %}
  {% for contributor in contributors %}{% with person=contributor.person %}
  <respStmt{% if contributor.xml_id %} xml:id="{{ contributor.xml_id }}"{% endif %}>
    {% for role, marc in contributor.relators %}<resp key="{{ role.value }}" ref="http://id.loc.gov/vocabulary/relators/{{ marc }}">{{ role.label }}</resp>{% endfor %}
    <name key="{{ person.slug }}" ref="{{ contributor.reference }}">{% include "exports/tei/name.xml" %}</name>
    {% if person.affiliation %}<note type="affiliation">{{ person.affiliation }}</note>{% endif %}
    {% include "exports/tei/identifiers.xml" with tag="note" %}
    {% if person.email %}<note type="email">{{ person.email }}</note>{% endif %}
  </respStmt>
  {% endwith %}{% endfor %}
</editionStmt>
