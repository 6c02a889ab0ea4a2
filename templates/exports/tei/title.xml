<titleStmt>
  {% if dossier.title %}
  <title type="main">{{ dossier.title|safe }}</title>
  {% else %}
  <title type="main" subtype="missing">Dossier {{ dossier.number }}</title>
  {% endif %}
  {% if dossier.subtitle %}<title type="sub">{{ dossier.subtitle|safe }}</title>{% endif %}
  {% if dossier.other_title %}<title type="alt">{{ dossier.other_title|safe }}</title>{% endif %}
  {% for editor in editors %}{% with person=editor.person %}
  <editor role="edt" key="{{ person.slug }}"{% if editor.reference %} ref="{{ editor.reference }}"{% endif %}><persName>{% include "exports/tei/name.xml" %}</persName>{% if person.affiliation %} <affiliation>{{ person.affiliation }}</affiliation>{% endif %}{% if person.orcid %} <idno type="ORCID">{{ person.orcid }}</idno>{% endif %}{% if person.uri %} <idno type="URI">{{ person.uri }}</idno>{% endif %}{% if person.email %} <email>{{ person.email }}</email>{% endif %}</editor>
  {% endwith %}{% endfor %}
</titleStmt>
