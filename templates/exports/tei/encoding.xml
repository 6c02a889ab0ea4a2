{% if dossier.editorial_principles or speech_part_types %}
<encodingDesc>
  {% if dossier.editorial_principles %}<editorialDecl>{{ dossier.editorial_principles|safe }}</editorialDecl>{% endif %}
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
{% endif %}
