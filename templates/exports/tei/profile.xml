<profileDesc>
  <creation>
    {% with period=dossier.date.period %}{% if dossier.date.label %}
    <date{% if period %} when="{{ period.when }}"{% if not period.is_exact %} precision="low"{% endif %}{% endif %}>{{ dossier.date.label }}</date>
    {% else %}
    <date type="missing">s.d.</date>
    {% endif %}{% endwith %}
  </creation>
  {% if dossier.abstract %}<abstract>{{ dossier.abstract|safe }}</abstract>{% endif %}
  {% if dossier.languages %}
  <langUsage>
    {% for language in dossier.languages %}<language ident="{{ language.code }}">{{ language.label }}</language>{% endfor %}
  </langUsage>
  {% endif %}
  {% if dossier.acte_types or dossier.traditions or dossier.countries or dossier.districts or dossier.keywords %}
  <textClass>
    {% if dossier.keywords %}<keywords n="free">{% for word in dossier.keyword_list %}<term>{{ word }}</term>{% endfor %}</keywords>{% endif %}
    {% if dossier.acte_types %}
    <keywords scheme="{{ acte_types_uri }}">
      {% for term in dossier.acte_types %}<term key="{{ term.code }}">{{ term.label }}</term>{% endfor %}
    </keywords>
    {% endif %}
    {% if dossier.traditions %}
    <keywords scheme="{{ traditions_uri }}">
      {% for term in dossier.traditions %}<term key="{{ term.code }}">{{ term.label }}</term>{% endfor %}
    </keywords>
    {% endif %}
    {% if dossier.countries or dossier.districts %}
    <keywords>
      {% for place in dossier.countries %}<term type="country" key="{{ place.code }}"{% if place.uri %} ref="{{ place.uri }}"{% endif %}>{{ place.label }}</term>{% endfor %}
      {% for place in dossier.districts %}<term type="district" key="{{ place.code }}"{% if place.uri %} ref="{{ place.uri }}"{% endif %}>{{ place.label }}</term>{% endfor %}
    </keywords>
    {% endif %}
  </textClass>
  {% endif %}
  {% if dossier.hands %}<handNotes><handNote>{{ dossier.hands|safe }}</handNote></handNotes>{% endif %}
</profileDesc>
