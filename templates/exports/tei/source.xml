<sourceDesc>
  {% for pressmark in pressmarks %}
  <bibl{% if pressmark.notice_url %} source="{{ pressmark.notice_url }}"{% endif %}>
    {% if dossier.institution %}<orgName key="{{ dossier.institution.code }}"{% if dossier.institution.uri %} ref="{{ dossier.institution.uri }}"{% endif %}>{{ dossier.institution.label }}</orgName>{% endif %}
    {% if pressmark.label %}<idno type="pressmark">{{ pressmark.label }}</idno>{% endif %}
    {% if forloop.first %}
    {% if dossier.facsimile_pressmark %}<idno type="facsimile">{{ dossier.facsimile_pressmark }}</idno>{% endif %}
    {% if dossier.source_description %}<note>{{ dossier.source_description|safe }}</note>{% endif %}
    {% endif %}
  </bibl>
  {% endfor %}
  <msDesc>
    <msIdentifier>
      {% if dossier.repository_country %}<country><placeName>{{ dossier.repository_country }}</placeName></country>{% endif %}
      {% if dossier.repository_town %}<settlement><placeName>{{ dossier.repository_town }}</placeName></settlement>{% endif %}
      {% if dossier.institution %}
      <repository>{{ dossier.institution.label }}</repository>
      {% for pressmark in dossier.pressmarks %}<idno>{{ pressmark.label }}</idno>{% endfor %}
      {% else %}
      <msName>Dossier {{ dossier.number }}</msName>
      {% endif %}
    </msIdentifier>
    {% if loci %}<msContents>{% for locus in loci %}<msItem><locus>{{ locus }}</locus><title>{{ dossier.plain_title }}</title></msItem>{% endfor %}</msContents>{% endif %}
    {% if dossier.support or dossier.dimensions %}
    <physDesc><objectDesc><supportDesc>{% if dossier.support %}<support>{{ dossier.support }}</support>{% endif %}{% if dossier.dimensions %}<extent><dimensions><dim>{{ dossier.dimensions }}</dim></dimensions></extent>{% endif %}</supportDesc></objectDesc></physDesc>
    {% endif %}
    {% if dossier.date.period or dossier.copy_date.label or dossier.place_of_issue %}
    <history>
      <origin>
        {% if dossier.date.period %}<origDate{% include "exports/tei/bounds.xml" with period=dossier.date.period %}/>{% endif %}
        {% with period=dossier.copy_date.period %}{% if dossier.copy_date.label %}
        <origDate type="copy"{% if period %} when-iso="{{ period.when }}"{% include "exports/tei/bounds.xml" %}{% endif %}>{{ dossier.copy_date.label }}</origDate>
        {% endif %}{% endwith %}
        {% if dossier.place_of_issue %}<origPlace key="{{ dossier.place_of_issue.code }}"{% if dossier.place_of_issue.uri %} ref="{{ dossier.place_of_issue.uri }}"{% endif %}>{{ dossier.place_of_issue.label }}</origPlace>{% endif %}
      </origin>
    </history>
    {% endif %}
  </msDesc>
  {% if witnesses %}<listWit>{% for witness, words in tradition.witnesses %}<witness{% if witness.siglum %} n="{{ witness.siglum }}"{% endif %}><bibl type="witness" subtype="{{ witness.kind }}">{{ words|safe }}</bibl></witness>{% endfor %}</listWit>{% endif %}
  {% if printed_editions %}<listBibl type="editions">{% for witness, words in tradition.printed_editions %}<bibl type="edition{{ forloop.counter }}"{% if witness.siglum %} n="{{ witness.siglum }}"{% endif %}>{{ words|safe }}</bibl>{% endfor %}</listBibl>{% endif %}
  {% if mentioned_in %}<listBibl type="mentions">{% for words in mentioned_in %}<bibl type="mention">{{ words|safe }}</bibl>{% endfor %}</listBibl>{% endif %}
  {% if dossier.collection or dossier.collection_number or dossier.collection_rank is not None %}
  <listBibl type="collection">
    <bibl>
      {% if dossier.collection %}<title level="m" key="{{ dossier.collection.code }}"{% if dossier.collection.uri %} ref="{{ dossier.collection.uri }}"{% endif %}>{{ dossier.collection.label }}</title>{% endif %}
      <biblScope unit="act"{% if dossier.collection_rank is not None %} n="{{ dossier.collection_rank }}"{% endif %}>{{ dossier.collection_number }}</biblScope>
    </bibl>
  </listBibl>
  {% endif %}
  <listBibl type="citation"><bibl type="citation">{{ citation.of_any_version }}</bibl></listBibl>
</sourceDesc>
