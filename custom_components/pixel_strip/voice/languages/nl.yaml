# Dutch for Assist. Model-translated, and not checked by a native speaker. en.yaml describes the format.

spaces: "yes"
spelling:
  ampersand: en
  transcriptions: {}
  variants: []

articles: [de, het]
polite:
  before: "(kun|kan|wil) je [alsjeblieft]|alsjeblieft|graag"
  after: "alsjeblieft|alstublieft|graag"

lights:
  light: ["{name}[ ](lamp|licht|strip)", "(lamp|strip|ledstrip) {name}"]
  area: ["{name}[ ](lampen|lichten)", "(lampen|lichten|strips) in (de|het) {name}"]
  area_or_light: ["{name}[ ](licht|verlichting)", "(licht|verlichting) in (de|het) {name}"]
  in_area: ["{name} (in de|in het|op de) {area}"]
  namesake_in_area: ["{area} {name}"]

kinds:
  effect: ["{name}[ ]effect", "effect {name}"]
  palette: ["{name} palet", "[kleuren]palet {name}"]
  preset: ["{name} preset", "(preset|voorinstelling) {name}"]
  playlist: ["{name} (afspeellijst|playlist)", "(afspeellijst|playlist) {name}"]

mistakable:
  - "{name} (snelheid|preset|afspeellijst|achtergrond|kleuren|sneller|langzamer)"
  - "{name} (op|naar) {words}"
  - "{words} op [de|het] {name}"

# Assist's own sentences take kelvin, and the whites among these.
reserved: [aan, uit, max, maximum, maximaal, hoogst, helft, midden, min, minimum, minimaal, laagst, kaarslicht, daglicht]

colors:
  white: [wit]
  black: [zwart]
  red: [rood]
  orange: [oranje]
  yellow: [geel]
  green: [groen]
  blue: [blauw]
  purple: [paars]
  brown: [bruin]
  pink: [roze]
  turquoise: [turquoise, turkoois]
  gold: [goud]
  silver: [zilver]
  cyan: [cyaan]
  magenta: [magenta]
  violet: [violet]
  lime: [limoen]
  warm_white: [warm wit, warmwit]
ways:
  up: [omhoog, naar boven]
  down: [omlaag, naar beneden]
  left: [naar links]
  right: [naar rechts]
  inward: [naar binnen]
  outward: [naar buiten]
  clockwise: [met de klok mee, rechtsom]
  counterclockwise: [tegen de klok in, linksom]
whites:
  1900: [extra warm wit]
  2700: [warmwit, zacht wit, warm licht, warm wit licht]
  4000: [neutraal wit, koelwit, koudwit, koel licht, koud licht]
  6500: [daglichtwit]
shared_whites: {}
backwards: [achteruit, omgekeerd, achterstevoren]
steps:
  next: [volgende]
  previous: [vorige]
numbers: {100: [honderd]}
percent: ["{number} procent"]
between_colors: " [en|&] "

verbs: "(zet|stel|verander|wijzig|schakel|maak|doe|laat|stop) [even]"

rules:
  zet: "(zet|stel|verander|wijzig|schakel) [even]"
  start: "start|speel|toon|activeer|gebruik|zet"
  # What ends a sentence: the verb's particle, or the verb itself.
  eind: "in|zetten|instellen|veranderen"
  van: "van|op|in|bij|voor"
  naar: "op|naar"
  effect: "[het] [licht]effect"
  palet: "[het] [kleuren|effect]palet"
  preset: "[de] (preset|voorinstelling)"
  lijst: "[de|mijn] (afspeellijst|playlist)"
  achtergrond: "[de] achtergrond[kleur]"
  tekst: "[de|het] (tekst|woord|woorden|bericht)"
  ga: "[(ga [terug] naar|toon|start) (het|de)]"
  stijl: "(in|met) [het] {colors}|{backwards}"

styled: "{entry} <stijl>"

sentences:
  stop:
    - "(stop|beëindig) <effect> <van> {target}"
    - "[zet|doe|schakel] <effect> <van> {target} (uit|uitzetten|stoppen)"
    - "stop {target} effect"
    - "(stop het effect|effect stoppen)"
    - "stop (<lijst> [{playlist}]|{playlist}) op {lights}"
  next:
    - "<ga> volgend[e] effect"
    - "<ga> volgend[e] effect <van> {target}"
    - "{target} volgend[e] effect"
    - "<ga> volgende stap op {lights}"
  previous:
    - "<ga> vorig[e] effect"
    - "<ga> vorig[e] effect <van> {target}"
    - "{target} vorig[e] effect"
    - "<ga> vorige stap op {lights}"
  faster:
    - "[maak|zet|laat] {lights} sneller [gaan|lopen|maken|zetten]"
    - "[maak|zet|laat] <effect> <van> {target} sneller [gaan|lopen|maken|zetten]"
    - "versnel <effect> <van> {target}"
    - "([maak|zet] <effect> sneller|versnel het effect)"
  slower:
    - "[maak|zet|laat] {lights} (langzamer|trager) [gaan|lopen|maken|zetten]"
    - "[maak|zet|laat] <effect> <van> {target} (langzamer|trager) [gaan|lopen|maken|zetten]"
    - "vertraag <effect> <van> {target}"
    - "([maak|zet] <effect> (langzamer|trager)|vertraag het effect)"
  speed:
    - "[<zet>] [de] (effect[ ]snelheid|snelheid van het effect) <van> {target} [in] <naar> {number} [<eind>]"
    - "[<zet>] [de] snelheid <van> {lights} [in] <naar> {number} [<eind>]"
  intensity:  # Without "effect", it is Assist's word for the brightness.
    - "[<zet>] [de] (effect[ ]intensiteit|intensiteit van het effect) <van> {target} [in] <naar> {number} [<eind>]"
  palette:
    - "[<zet>] <palet> <van> {target} [in] <naar> {words} [<eind>]"
    - "(gebruik|kies|zet) <palet> {words} (op|in|voor) {target}"
  preset:
    - "[<zet>] <preset> <van> {lights} [in] <naar> {words} [<eind>]"
    - "(<start>|laad) <preset> {words} op {lights}"
  playlist:
    - "<start> (<lijst> {playlist}|[de|mijn] {playlist} (afspeellijst|playlist)) [af] op {lights} [af]"
    - "<zet> <lijst> van {lights} <naar> {words}"
    - "<zet> {lights} op <lijst> {playlist}"
  background:
    - "[<zet>|maak] <achtergrond> <van> {lights} [<naar>] {color} [<eind>|maken]"
    - "(herstel|reset|verwijder|wis) <achtergrond> <van> {lights}"
  reverse:
    - "(keer|draai) <effect> <van> {target} om"
    - "(keer|draai) de richting <van> {lights} om"
    - "<effect> <van> {target} (omkeren|omdraaien)"
    - "((keer|draai) het effect om|effect (omkeren|omdraaien))"
  direction:
    - "laat {lights} {way} (lopen|draaien|bewegen)"
    - "laat <effect> <van> {target} {way} (lopen|gaan|draaien|bewegen)"
    - "laat het effect {way} (lopen|gaan|draaien|bewegen)"
    - "<zet> de richting <van> {lights} [op] {way}"
  walk_up:
    - "(loop met me|begeleid me|leid me) {lights} (op|omhoog|naar boven)"
    - "verlicht {lights} van (onder|beneden) [naar boven]"
  walk_down:
    - "(loop met me|begeleid me|leid me) {lights} (af|omlaag|naar beneden)"
    - "verlicht {lights} van boven [naar beneden]"
  white:
    - "[<zet>|maak] {lights} [<naar>] {white} [<eind>|maken]"
  effect:
    - "[<zet>] <effect> <van> {target} [in] <naar> {words} [<eind>]"
    - "[<zet>] {target} effect <naar> {words} [<eind>]"
    - "<zet> {lights} <naar> {unreserved_entry} [<stijl>]"
    - "<zet> {lights} <naar> (<effect> {any_entry}|[het] {any_entry}[ ]effect)"
    - "<start> (<effect> {any_entry}|[het] {any_entry}[ ]effect) [aan|af] op {lights} [aan|af]"
    - "<start> <effect> {entry} [aan|af] <van> {target} [aan|af]"
    - "(start|activeer|zet) [het] {any_entry}[ ]effect [aan] <van> {target} [aan]"
    - "(<start> {unique_entry}|speel {shared_entry}) [<stijl>] [af] op {lights} [af]"
    - "<zet> het effect <naar> {entry}"
  colors:
    - "[<zet>|maak] {lights} [<naar>] {color} [en|&] {colors} [<eind>|maken]"
    - "[<zet>|maak] [de] kleuren <van> {lights} [<naar>] {colors} [<eind>|maken]"
  tell:
    - "(welk effect (staat|draait|speelt|loopt) [er]|wat is het effect) <van> {target} [aan]"
    - "welk effect (heeft|toont) {target}"
    - "(wat|welke afspeellijst) (speelt|draait) [er] op {lights}"
  text:
    - "(toon <tekst>|(schrijf|zet) (de tekst|het woord)) {words} op {lights}"
    - "laat <tekst> {words} zien op {lights}"
  clear_text:
    - "(wis|verwijder|stop) (de tekst|het bericht) (op|van) {lights}"
    - "haal (de tekst|het bericht) van {lights} [af|weg]"

lists:
  lights: [", ", " en "]
  colors: [", ", " en "]
  sentences: [" ", " "]

answers:
  sentence: "{text}."
  not_understood: "Sorry, dat begrijp ik niet."
  not_allowed: "Dat mag je niet doen met deze lamp."
  which_light: "Zeg welke lamp of welke ruimte je bedoelt."
  ambiguous: "Er zijn meerdere lampen die {name} heten. Noem ook de ruimte."
  many_lights: "{count} lampen"
  unreachable: "Ik kan {lights} niet bereiken."
  hidden_stream: {one: "{lights} toont een stream", other: "{lights} tonen een stream"}
  hidden_zones: {one: "{lights} is bedekt door zones", other: "{lights} zijn bedekt door zones"}
  hidden_text: {one: "{lights} toont een tekst", other: "{lights} tonen een tekst"}
  hidden_parts: "Elk deel van {lights} toont iets eigens"
  hidden_off: {one: "{lights} staat uit", other: "{lights} staan uit"}
  hidden: "{reason}."
  change_hidden: "{reason}, dus de wijziging is nog niet te zien."
  no_effect: "Er loopt geen effect op {lights}."
  unexposed_zone: "Een zone van {lights} die ik niet kan bedienen, toont een effect."
  unexposed_part: "Een deel van {lights} dat ik niet kan bedienen, toont een effect."
  one_step: "Dat geldt alleen voor deze stap van de afspeellijst."
  set: {one: "{lights} staat nu op {look}.", other: "{lights} staan nu op {look}."}
  shows: "{lights} toont {look}."
  in_colors: "{look} in {colors}"
  in_reverse: "{look}, achteruit"
  from_playlist: "{look} uit de afspeellijst {playlist}"
  next_effect: "het volgende effect"
  next_step: "de volgende stap"
  previous_effect: "het vorige effect"
  previous_step: "de vorige stap"
  its_zones: "de eigen zones"
  plain_color: "een effen kleur"
  draft: "een concept"
  draft_of: "een concept van {name}"
  kelvin: "{kelvin} kelvin"
  playlist_ended: "De afspeellijst op {lights} is afgelopen."
  not_playing: "{playlist} speelt niet op {lights}."
  stopped_effect: "Effect op {lights} gestopt."
  stopped_playlist: "Afspeellijst op {lights} gestopt."
  unused_speed: "Het effect op {lights} beweegt niet."
  unused_intensity: "Het effect op {lights} heeft geen instelbare intensiteit."
  unused_palette: "Het effect op {lights} gebruikt geen palet."
  unused_backdrop: "Het effect op {lights} heeft geen achtergrond."
  faster: {one: "{lights} gaat nu sneller.", other: "{lights} gaan nu sneller."}
  slower: {one: "{lights} gaat nu langzamer.", other: "{lights} gaan nu langzamer."}
  fastest: "Het effect op {lights} gaat al op zijn snelst."
  slowest: "Het effect op {lights} gaat al op zijn langzaamst."
  set_speed: "Snelheid van {lights} op {value} procent gezet."
  set_intensity: "Effectintensiteit van {lights} op {value} procent gezet."
  set_palette: "Palet van {lights} op {value} gezet."
  speed_range: "De snelheid loopt van 0 tot 100 procent."
  intensity_range: "De intensiteit loopt van 0 tot 100 procent."
  shows_later: "Dat is te zien zodra er een effect loopt."
  set_colors: "Kleuren van {lights} op {colors} gezet."
  set_background: "Achtergrond van {lights} op {color} gezet."
  reset_background: "Achtergrond van {lights} hersteld."
  one_background: "Een achtergrond heeft maar één kleur."
  reversed: "Effect op {lights} omgekeerd."
  set_direction: "Het effect op {lights} loopt nu {way}."
  only_reversed: "Het effect op {lights} loopt langs een lijn en kan dus alleen worden omgekeerd."
  text_shown: "De tekst staat op {lights}."
  text_cleared: "Tekst op {lights} gewist."
  no_matrix: "Ik kan geen tekst tonen op {lights}. Daarvoor is een matrix met minstens vijf rijen nodig."
  walk_from_bottom: "Ik verlicht {lights} van onderaf."
  walk_from_top: "Ik verlicht {lights} van bovenaf."
  already_on: {one: "{lights} staat al aan.", other: "{lights} staan al aan."}

examples:
  effect:
    - zet het effect van Desk op regenboog
    - Stel het effect van de Desk in op Regenboog, alsjeblieft.
    - kun je het effect van Desk op regenboog zetten?
    - zet het regenboogeffect aan in de Office
    - zet de lampen in de Office op regenboog
    - speel rainbow af op Desk
  styled: [speel komeet in rood en blauw op Desk, zet Desk op komeet in het rood en blauw]
  backwards: [speel komeet achteruit af op Desk]
  preset: [laad de preset Cinema op Desk]
  playlist: [speel de afspeellijst Advent af op Desk]
  stop: [stop het effect op Desk, zet het effect in de Office uit]
  next: [volgend effect op Desk]
  previous: [ga terug naar het vorige effect op Desk]
  faster: [maak Desk sneller, laat het effect op Desk sneller gaan]
  slower: [maak Desk langzamer, vertraag het effect in de Office]
  speed: [zet de snelheid van Desk op eenentwintig procent, stel de effectsnelheid van Desk in op 21%]
  intensity: [zet de effectintensiteit van Desk op honderd procent]
  palette: [zet het palet van Desk op oceaan, gebruik het kleurenpalet ocean op Desk]
  colors: ["zet Desk op rood, groen en wit", maak de kleuren van Desk rood groen en wit]
  background: [maak de achtergrond van Desk blauw]
  reset_background: [herstel de achtergrond van Desk]
  reverse: [keer het effect op Desk om]
  direction: [laat Desk naar beneden lopen]
  white: [zet Desk op warmwit, maak Desk zacht wit]
  tell: [welk effect staat er op Desk?, wat speelt er op Desk]
  text: [toon de tekst Hi op Desk]
  clear_text: [wis de tekst op Desk]
  walk_up: [loop met me de Stairs op, verlicht Stairs van onder naar boven]
  walk_down: [loop met me de Stairs af]
not_ours:
  - zet Desk aan
  - doe de lampen in de Office uit
  - zet Desk op 50 procent
  - zet de intensiteit van Desk op 50 procent
  - zet Desk op rood
  - zet Desk op warm wit
  - speel regen in de Office
  - speel jazz op Desk
  - zet een timer van vijf minuten
  - zet popcorn op de boodschappenlijst
