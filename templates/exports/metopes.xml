{# The header of the Métopes Commons Publishing profile. `titles` are already TEI. #}
<teiHeader xmlns="http://www.tei-c.org/ns/1.0">
  <fileDesc>
    <titleStmt>
      <title type="main">{% if titles.title %}{{ titles.title|safe }}{% else %}{{ dossier.plain_title }}{% endif %}</title>
      {% if titles.subtitle %}<title type="sub">{{ titles.subtitle|safe }}</title>{% endif %}
      {% if titles.surtitle %}<title type="sup">{{ titles.surtitle|safe }}</title>{% endif %}
      {% if dossier.short_title %}<title type="short">{{ dossier.short_title }}</title>{% endif %}
      {% if titles.translated_title %}<title type="trl" xml:lang="en">{{ titles.translated_title|safe }}</title>{% endif %}
      {% for each in editors %}<author role="edt">{% include "exports/person.xml" with person=each.person xml_id=each.xml_id %}</author>{% endfor %}
      {% for each in contributors %}<editor role="{% if 'translation' in each.roles %}trl{% else %}ctb{% endif %}">{% include "exports/person.xml" with person=each.person xml_id=each.xml_id %}</editor>{% endfor %}
      {% if dossier.funder %}<funder><orgName>{{ dossier.funder }}</orgName></funder>{% endif %}
      {% if imprint.funder %}<funder><orgName>{{ imprint.funder }}</orgName>{% if imprint.award %}<idno type="awardnumber">{{ imprint.award }}</idno>{% endif %}</funder>{% endif %}
    </titleStmt>
    <publicationStmt>
      <ab type="digital_online">
        <bibl>
          <title type="series">{{ series }}</title>
          <publisher>{{ publisher }}</publisher>
          {% if dossier.published_on %}<date type="publishing" when="{{ dossier.published_on }}">{{ dossier.published_on }}</date>{% endif %}
          <idno type="documentnumber">{{ dossier.number }}</idno>
          <idno type="URL">{{ uri }}</idno>
          {% if dossier.doi %}<idno type="DOI">{{ dossier.doi }}</idno>{% endif %}
          {% if imprint.issn %}<idno type="ISSN">{{ imprint.issn }}</idno>{% endif %}
          {% if licence_url or imprint.licence %}<availability><licence{% if licence_url %} target="{{ licence_url }}"{% endif %}>{{ imprint.licence }}</licence></availability>{% endif %}
        </bibl>
        <desc type="citation">{{ citation }}</desc>
      </ab>
    </publicationStmt>
    {# An article has no `seriesStmt`, and its `sourceDesc` only names the schema. #}
    <sourceDesc><p>Schéma Métopes Commons Publishing, version du 30 octobre 2025.</p></sourceDesc>
  </fileDesc>
  {% include "exports/subjects.xml" %}
  {# This schema allows no type on `listChange`, so the change has it. #}
  <revisionDesc><listChange>{% with change=changes.0 %}<change type="{{ change.kind }}" when="{{ change.day.isoformat }}"{% if change.who %} who="#{{ change.who }}"{% endif %}>Version {{ change.number }}</change>{% endwith %}</listChange></revisionDesc>
</teiHeader>
