<profileDesc>
  <langUsage><language ident="fr">fr</language></langUsage>
  {% if dossier.keywords or dossier.acte_types or dossier.countries or dossier.districts or centuries %}
  <textClass>
    {% if dossier.keywords or dossier.acte_types %}
    <keywords scheme="keyword" xml:lang="fr"><list>{% for word in dossier.keyword_list %}<item>{{ word }}</item>{% endfor %}{% for term in dossier.acte_types %}<item>{{ term.label }}</item>{% endfor %}</list></keywords>
    {% endif %}
    {% if dossier.countries or dossier.districts %}
    <keywords scheme="geographical" xml:lang="fr"><list>{% for place in dossier.countries|add:dossier.districts %}<item>{{ place.label }}</item>{% endfor %}</list></keywords>
    {% endif %}
    {% if centuries %}
    <keywords scheme="chronological" xml:lang="fr"><list>{% for century in centuries %}<item>{{ century }}</item>{% endfor %}</list></keywords>
    {% endif %}
  </textClass>
  {% endif %}
</profileDesc>
