<editionStmt>
  <edition n="{{ dossier.version }}">Version {{ dossier.version }}</edition>
  {% for contributor in contributors %}{% with person=contributor.person %}
  <respStmt>
    {% for role in contributor.roles %}<resp key="{{ role.value }}">{{ role.label }}</resp>{% endfor %}
    <name key="{{ person.slug }}" ref="{{ contributor.reference }}">{% include "exports/tei/name.xml" %}</name>
    {% if person.affiliation %}<note type="affiliation">{{ person.affiliation }}</note>{% endif %}
    {% if person.orcid %}<note type="ORCID">{{ person.orcid }}</note>{% endif %}
    {% if person.uri %}<note type="URI">{{ person.uri }}</note>{% endif %}
    {% if person.email %}<note type="email">{{ person.email }}</note>{% endif %}
  </respStmt>
  {% endwith %}{% endfor %}
</editionStmt>
