{% comment %}
The header of every export. `dossier` is a `DossierRecord`, whose titles and prose are already
TEI, and so pass through `safe`.
{% endcomment %}
<teiHeader xmlns="http://www.tei-c.org/ns/1.0">
  <fileDesc>
    {% include "exports/tei/title.xml" %}
    {% include "exports/tei/edition.xml" %}
    {% include "exports/tei/publication.xml" %}
    {% if dossier.credit_note or related or dossier.difficulty or not dossier.has_practice %}
    <notesStmt>
      {% if dossier.credit_note %}<note type="credit">{{ dossier.credit_note }}</note>{% endif %}
      {% if not dossier.has_practice %}<note type="practice" n="off"/>{% endif %}
      {% if dossier.difficulty %}<note type="difficulty" n="{{ dossier.difficulty }}"/>{% endif %}
      {% for number, address in related.items %}<relatedItem n="{{ number }}" target="{{ address }}"/>{% endfor %}
    </notesStmt>
    {% endif %}
    {% include "exports/tei/source.xml" %}
  </fileDesc>
  {% include "exports/tei/encoding.xml" %}
  {% include "exports/tei/profile.xml" %}
  <revisionDesc status="{{ dossier.is_published|yesno:'published,draft' }}">
    {% regroup changes by kind as lists %}{% for kind, listed in lists %}
    <listChange type="{{ kind }}">
      {% for change in listed %}<change n="{{ change.number }}" when="{{ change.day.isoformat }}"{% if change.who %} who="#{{ change.who }}"{% endif %}>Version {{ change.number }}</change>{% endfor %}
    </listChange>
    {% endfor %}
  </revisionDesc>
</teiHeader>
