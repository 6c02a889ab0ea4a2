<titleStmt>
  {% if dossier.title %}
  <title type="main">{{ dossier.title|safe }}</title>
  {% else %}
  <title type="main" subtype="missing">Dossier {{ dossier.number }}</title>
  {% endif %}
  {% if dossier.subtitle %}<title type="sub">{{ dossier.subtitle|safe }}</title>{% endif %}
  {% if dossier.surtitle %}<title type="sup">{{ dossier.surtitle }}</title>{% endif %}
  {% if dossier.other_title %}<title type="alt">{{ dossier.other_title|safe }}</title>{% endif %}
  {% if dossier.short_title %}<title type="short">{{ dossier.short_title }}</title>{% endif %}
  {% if dossier.translated_title %}<title type="trl" xml:lang="en">{{ dossier.translated_title }}</title>{% endif %}
  {% if dossier.collection %}<title type="corpus">{{ dossier.collection.label }}</title>{% endif %}
  {% for editor in editors %}{% with person=editor.person %}
  <editor{% if editor.xml_id %} xml:id="{{ editor.xml_id }}"{% endif %} role="edt" key="{{ person.slug }}"{% if editor.reference %} ref="{{ editor.reference }}"{% endif %}>{% include "exports/person.xml" %}</editor>
  {% endwith %}{% endfor %}
</titleStmt>
