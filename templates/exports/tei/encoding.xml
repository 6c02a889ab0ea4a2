<encodingDesc>
  {% if dossier.editorial_principles %}<editorialDecl>{{ dossier.editorial_principles|safe }}</editorialDecl>{% endif %}
  {% if imprint.principles %}<editorialDecl n="site">{{ imprint.principles|safe }}</editorialDecl>{% endif %}
  <appInfo><application ident="ADELE" version="{{ release }}"><label>ADELE</label></application></appInfo>
  {% if speech_part_types %}
  <classDecl>
    <taxonomy xml:id="speech-parts">
      {% for type in speech_part_types %}
      <category xml:id="{{ type.code }}"{% if type.uri %} corresp="{{ type.uri }}"{% endif %}><catDesc>{{ type.label }}</catDesc></category>
      {% endfor %}
    </taxonomy>
  </classDecl>
  {% endif %}
</encodingDesc>
