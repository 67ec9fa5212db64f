# German for Assist. Model-translated, and not checked by a native speaker. en.yaml describes the format.

spaces: "yes"
spelling:
  ampersand: und
  transcriptions: {ä: ae, ö: oe, ü: ue}
  variants: []

articles: [der, die, das, dem, den, des]
polite:
  before: "(kannst|könntest) du [bitte|mal]|bitte"
  after: "bitte|danke"

lights:
  light: ["{name}[ ](licht|lampe|streifen)", "(licht|lampe|streifen) {name}"]
  area: ["{name}[ ](lichter[n]|lampen)", "(lichter[n]|lampen|streifen) (im|in der) {name}"]
  area_or_light: ["{name}[ ](licht|beleuchtung)", "(licht|beleuchtung) (im|in der) {name}"]
  in_area: ["{name} (im|in der) {area}"]
  namesake_in_area: ["{area} {name}"]

kinds:
  effect: ["{name}[ ]effekt", "effekt {name}"]
  palette: ["{name} [farb]palette", "[farb]palette {name}"]
  preset: ["{name} (preset|voreinstellung)", "(preset|voreinstellung) {name}"]
  playlist: ["{name} playlist", "playlist {name}"]

mistakable:
  - "{name} (geschwindigkeit|tempo|intensität|preset|playlist|hintergrund|farben|schneller|langsamer)"
  - "{name} auf {words}"
  - "{words} auf [dem|der] {name}"

reserved: [an, aus, ein, kerze, max, maximal, maximum, höchste, volle, hell, hellste, min, minimal, minimum, niedrigste]

colors:
  white: [Weiß]
  black: [Schwarz]
  red: [Rot]
  orange: [Orange]
  yellow: [Gelb]
  green: [Grün]
  blue: [Blau]
  purple: [Lila]
  brown: [Braun]
  pink: [Rosa, Pink]
  turquoise: [Türkis]
  gold: [Gold]
  silver: [Silber]
  cyan: [Cyan]
  magenta: [Magenta]
  violet: [Violett]
  lime: [Limette]
  warm_white: [Warmweiß]
ways:
  up: [nach oben, aufwärts]
  down: [nach unten, abwärts]
  left: [nach links]
  right: [nach rechts]
  inward: [nach innen]
  outward: [nach außen]
  clockwise: [im Uhrzeigersinn]
  counterclockwise: [gegen den Uhrzeigersinn]
whites:
  2700: [warmes Weiß, warmes Licht, warmweißes Licht]
  4000: [Neutralweiß, Naturweiß, kaltes Weiß, kaltes Licht]
  6500: [Tageslichtweiß]
shared_whites:
  1900: [Kerzenlicht]
  2700: [Warmweiß, warm weiß]
  4000: [Kaltweiß, kalt weiß]
  6500: [Tageslicht]
backwards: [rückwärts, umgekehrt]
steps:
  next: [nächster, nächsten]
  previous: [vorheriger, vorherigen]
numbers: {100: [hundert]}
percent: ["{number} prozent"]
between_colors: " [und|&] "

verbs: "(setz[e]|stell[e]|änder[e]|wechsle|schalt[e]|mach[e]|lass[e]|stopp[e]|beende) [bitte|mal]"

rules:
  setze: "(setz[e]|stell[e]|änder[e]|wechsle|schalt[e]) [bitte|mal]"
  mache: "mach[e] [bitte|mal]"
  schalte: "(schalt[e]|mach[e]) [bitte|mal]"
  lasse: "lass[e] [bitte|mal]"
  starte: "(start[e]|spiel[e]|zeig[e]|aktivier[e]) [bitte|mal]"
  stoppe: "(stopp[e]|beende) [bitte|mal]"
  # What ends a sentence: the verb's particle, or the verb itself.
  ende: "ein|um|setzen|stellen|einstellen|ändern"
  von: "von|vom|auf|am|an|im|in|bei|für"
  bei: "auf|am|an"
  auf: "auf|zu"
  effekt: "[den|der] [licht]effekt"
  tempo: "[die|das] [effekt[ ]](geschwindigkeit|tempo)"
  palette: "[die] [farb|effekt]palette"
  preset: "[das|die] (preset|voreinstellung)"
  playlist: "[die|meine] (playlist|wiedergabeliste)"
  hintergrund: "[den|die] hintergrund[farbe]"
  text: "[den|das|die] (text|wort|wörter|nachricht)"
  naechster: "[(zeig[e]|starte) den|(geh[e]|wechsle|spring[e]|weiter) zum] nächste(r|n)"
  voriger: "[(zeig[e]|starte) den|(geh[e]|wechsle|spring[e]|zurück) zum] (vorherige|vorige)(r|n)"
  stil: "(in|mit) {colors}|{backwards}"

styled: "{entry} <stil>"

sentences:
  stop:
    - "(<stoppe>|deaktiviere) <effekt> <von> {target}"
    - "[<schalte>] <effekt> <von> {target} (aus|ausschalten|ausmachen|stoppen|beenden)"
    - "<stoppe> {target} effekt"
    - "<schalte> {target} effekt aus"
    - "(<stoppe> den effekt|effekt (stoppen|beenden))"
    - "<stoppe> (<playlist> [{playlist}]|{playlist}) <bei> {lights}"
  next:
    - "<naechster> effekt"
    - "<naechster> effekt <von> {target}"
    - "{target} nächster effekt"
    - "(wechsle|wechsel) <effekt> <von> {target}"
    - "<naechster> schritt <bei> {lights}"
  previous:
    - "<voriger> effekt"
    - "<voriger> effekt <von> {target}"
    - "{target} vorheriger effekt"
    - "<voriger> schritt <bei> {lights}"
  faster:
    - "[<mache>|<lasse>] {lights} schneller [machen|laufen]"
    - "[<mache>|<lasse>] <effekt> <von> {target} schneller [machen|laufen]"
    - "([<mache>] <effekt> schneller [machen]|beschleunige den effekt)"
    - "beschleunige <effekt> <von> {target}"
  slower:
    - "[<mache>|<lasse>] {lights} langsamer [machen|laufen]"
    - "[<mache>|<lasse>] <effekt> <von> {target} langsamer [machen|laufen]"
    - "([<mache>] <effekt> langsamer [machen]|verlangsame den effekt)"
    - "verlangsame <effekt> <von> {target}"
  speed:
    - "[<setze>] <tempo> <von> {lights} <auf> {number} [<ende>]"
    - "[<setze>] [die] (effekt[ ]geschwindigkeit|geschwindigkeit des effekts) <von> {target} <auf> {number} [<ende>]"
    - "[<setze>] {lights} geschwindigkeit <auf> {number} [<ende>]"
  intensity:
    - "[<setze>] [die] intensität <von> {lights} <auf> {number} [<ende>]"
    - "[<setze>] [die] (effekt[ ]intensität|intensität des effekts) <von> {target} <auf> {number} [<ende>]"
    - "[<setze>] {lights} intensität <auf> {number} [<ende>]"
  palette:
    - "[<setze>] <palette> <von> {target} <auf> {words} [<ende>]"
    - "[<setze>] {target} [farb]palette <auf> {words} [<ende>]"
    - "(verwende|nutze|nimm) <palette> {words} <von> {target}"
  preset:
    - "[<setze>] <preset> <von> {lights} <auf> {words} [<ende>]"
    - "<setze> {lights} auf <preset> {words} [<ende>]"
    - "(<starte>|lade) <preset> {words} <von> {lights}"
  playlist:
    - "<setze> <playlist> <von> {lights} <auf> {words} [<ende>]"
    - "<setze> {lights} auf <playlist> {playlist}"
    - "<starte> (<playlist> {playlist}|[die|meine] {playlist} playlist) <bei> {lights} [ab]"
  background:
    - "[<setze>|<mache>] <hintergrund> <von> {lights} [<auf>] {color} [<ende>]"
    - "[<setze>|<mache>] {lights} hintergrund [<auf>] {color}"
    - "[setz[e]] <hintergrund> <von> {lights} (zurück|zurücksetzen)"
    - "(entferne|lösche) <hintergrund> <von> {lights}"
  reverse:
    - "(kehr[e]|dreh[e]) <effekt> <von> {target} um"
    - "(kehr[e]|dreh[e]) die richtung <von> {lights} um"
    - "<effekt> <von> {target} (umkehren|umdrehen)"
    - "((kehr[e]|dreh[e]) den effekt um|effekt (umkehren|umdrehen))"
  direction:
    - "<lasse> {lights} {way} laufen"
    - "<lasse> <effekt> <von> {target} {way} laufen"
    - "<lasse> den effekt {way} laufen"
    - "<setze> die [lauf|effekt]richtung <von> {lights} [auf] {way}"
  walk_up:
    - "(führ[e] mich|begleite mich|leuchte mir) {lights} (hinauf|hoch|rauf|nach oben)"
    - "beleuchte {lights} von unten [nach oben]"
  walk_down:
    - "(führ[e] mich|begleite mich|leuchte mir) {lights} (hinunter|runter|hinab|nach unten)"
    - "beleuchte {lights} von oben [nach unten]"
  white:  # With "setze", "stelle" and "ändere", Assist's own sentences take kelvin and the shared whites.
    - "[<setze>|<mache>] {lights} [<auf>] {white} [<ende>]"
    - "<schalte> {lights} [auf] ({shared_white}|{kelvin}[ ](k|kelvin)|{kelvin_words} kelvin)"
  effect:
    - "[<setze>] <effekt> <von> {target} <auf> {words} [<ende>]"
    - "[<setze>] {target} effekt <auf> {words} [<ende>]"
    - "<setze> {lights} auf {unreserved_entry} [<stil>] [ein|um]"
    - "<setze> {lights} auf (<effekt> {any_entry} [ein|um]|[den] {any_entry} effekt)"
    - "(<starte>|<schalte>) (<effekt> {any_entry}|[den] {any_entry}[ ]effekt) <bei> {lights} [an|ein|ab]"
    - "(<starte>|<schalte>) <effekt> {entry} <von> {target} [an|ein|ab]"
    - "(start[e]|aktivier[e]|<schalte>) [den] {any_entry}[ ]effekt <von> {target} [an|ein]"
    - "[<starte>] <effekt> {any_entry} <bei> {lights} (starten|abspielen|einschalten|aktivieren)"
    - "(<starte> {unique_entry}|spiel[e] {shared_entry}) [<stil>] <bei> {lights} [ab]"
    - "<setze> den effekt auf {entry}"
  colors:
    - "[<setze>|<mache>] {lights} [<auf>] {color} [und|&] {colors} [<ende>]"
    - "[<setze>|<mache>] [die] farben <von> {lights} [<auf>] {colors} [<ende>]"
  tell:
    - "welcher effekt (läuft|ist) [gerade] <von> {target} [aktiv]"
    - "(was|welche playlist) läuft [gerade] <bei> {lights}"
    - "welchen effekt (zeigt|hat) {target} [gerade]"
  text:
    - "(zeig[e] <text>|schreib[e] (den text|das wort)) {words} <bei> {lights} [an]"
    - "zeig[e] <bei> {lights} <text> {words}"
  clear_text:
    - "(lösch[e]|entfern[e]|<stoppe>) (den text|die nachricht) (<bei>|von|vom) {lights}"
    - "[den] text (<bei>|von|vom) {lights} (löschen|entfernen)"

lists:
  lights: [", ", " und "]
  colors: [", ", " und "]
  sentences: [" ", " "]

answers:
  sentence: "{text}."
  not_understood: "Entschuldigung, das habe ich nicht verstanden."
  not_allowed: "Das darfst du mit diesem Licht nicht tun."
  which_light: "Sag, welches Licht oder welchen Bereich du meinst."
  ambiguous: "Mehrere Lichter heißen {name}. Nenne auch den Bereich."
  many_lights: "{count} Lampen"
  unreachable: "Ich kann {lights} nicht erreichen."
  hidden_stream: {one: "{lights} zeigt einen Stream", other: "{lights} zeigen einen Stream"}
  hidden_zones: {one: "{lights} ist von Zonen verdeckt", other: "{lights} sind von Zonen verdeckt"}
  hidden_text: {one: "{lights} zeigt einen Text", other: "{lights} zeigen einen Text"}
  hidden_parts: "Bei {lights} zeigt jeder Teil etwas Eigenes"
  hidden_off: {one: "{lights} ist aus", other: "{lights} sind aus"}
  hidden: "{reason}."
  change_hidden: "{reason}, deshalb ist die Änderung noch nicht zu sehen."
  no_effect: "Auf {lights} läuft kein Effekt."
  unexposed_zone: "Eine Zone von {lights}, die ich nicht steuern kann, zeigt einen Effekt."
  unexposed_part: "Ein Teil von {lights}, den ich nicht steuern kann, zeigt einen Effekt."
  one_step: "Das gilt nur für diesen Schritt der Playlist."
  set: {one: "{lights} zeigt jetzt {look}.", other: "{lights} zeigen jetzt {look}."}
  shows: "{lights} zeigt {look}."
  in_colors: "{look} in {colors}"
  in_reverse: "{look}, rückwärts"
  from_playlist: "{look} aus der Playlist {playlist}"
  next_effect: "den nächsten Effekt"
  next_step: "den nächsten Schritt"
  previous_effect: "den vorherigen Effekt"
  previous_step: "den vorherigen Schritt"
  its_zones: "die eigenen Zonen"
  plain_color: "eine einzelne Farbe"
  draft: "einen Entwurf"
  draft_of: "einen Entwurf von {name}"
  kelvin: "{kelvin} Kelvin"
  playlist_ended: "Die Playlist auf {lights} ist zu Ende."
  not_playing: "{playlist} läuft nicht auf {lights}."
  stopped_effect: "Effekt auf {lights} beendet."
  stopped_playlist: "Playlist auf {lights} beendet."
  unused_speed: "Der Effekt auf {lights} bewegt sich nicht."
  unused_intensity: "Der Effekt auf {lights} hat keine einstellbare Intensität."
  unused_palette: "Der Effekt auf {lights} verwendet keine Palette."
  unused_backdrop: "Der Effekt auf {lights} hat keinen Hintergrund."
  faster: {one: "{lights} läuft jetzt schneller.", other: "{lights} laufen jetzt schneller."}
  slower: {one: "{lights} läuft jetzt langsamer.", other: "{lights} laufen jetzt langsamer."}
  fastest: "Der Effekt auf {lights} läuft schon so schnell wie möglich."
  slowest: "Der Effekt auf {lights} läuft schon so langsam wie möglich."
  set_speed: "Geschwindigkeit von {lights} auf {value} Prozent gestellt."
  set_intensity: "Intensität von {lights} auf {value} Prozent gestellt."
  set_palette: "Palette von {lights} auf {value} gestellt."
  speed_range: "Die Geschwindigkeit reicht von 0 bis 100 Prozent."
  intensity_range: "Die Intensität reicht von 0 bis 100 Prozent."
  shows_later: "Das ist zu sehen, sobald ein Effekt läuft."
  set_colors: "Farben von {lights} auf {colors} gestellt."
  set_background: "Hintergrund von {lights} auf {color} gestellt."
  reset_background: "Hintergrund von {lights} zurückgesetzt."
  one_background: "Ein Hintergrund hat nur eine Farbe."
  reversed: "Effekt auf {lights} umgekehrt."
  set_direction: "Der Effekt auf {lights} läuft jetzt {way}."
  only_reversed: "Der Effekt auf {lights} läuft entlang einer Linie und lässt sich nur umkehren."
  text_shown: "Der Text wird auf {lights} angezeigt."
  text_cleared: "Text auf {lights} gelöscht."
  no_matrix: "Auf {lights} kann ich keinen Text anzeigen. Dafür braucht es eine Matrix mit mindestens fünf Zeilen."
  walk_from_bottom: "Ich beleuchte {lights} von unten."
  walk_from_top: "Ich beleuchte {lights} von oben."
  already_on: {one: "{lights} ist schon an.", other: "{lights} sind schon an."}

examples:
  effect:
    - setze den Effekt von Desk auf Regenbogen
    - Stelle bitte den Effekt vom Desk auf Regenbogen ein.
    - Desk-Effekt auf Regenbogen stellen
    - stell das Licht im Office auf Regenbogen
    - schalte den Regenbogeneffekt im Office ein
    - kannst du den Effekt Regenbogen auf Desk starten?
    - spiele Rainbow auf dem Desk ab
  styled: [spiele Komet in Rot und Blau auf Desk, setze den Effekt von Desk auf Komet in Rot und Blau]
  backwards: [starte Komet rückwärts auf Desk, setze Desk auf Komet rueckwaerts]
  preset: [lade das Preset Cinema auf Desk, stelle die Voreinstellung von Desk auf Cinema]
  playlist: [spiele die Playlist Advent auf Desk ab]
  stop: [stoppe den Effekt auf Desk, schalte den Effekt im Office aus]
  next: [nächster Effekt auf Desk, wechsle zum nachsten Effekt im Office]
  previous: [vorheriger Effekt auf Desk]
  faster: [mach Desk schneller, mach die Lichter im Office schneller]
  slower: [mach den Effekt auf Desk langsamer, Desk langsamer]
  speed: [setze die Geschwindigkeit von Desk auf einundzwanzig Prozent, stelle das Tempo von Desk auf 21 % ein]
  intensity: [setze die Intensität von Desk auf hundert Prozent, Effektintensität im Office auf einhundert]
  palette: [setze die Palette von Desk auf Ozean, nimm die Farbpalette Ocean für Desk]
  colors: ["setze Desk auf Rot, Grün und Weiß", ändere die Farben von Desk zu ROT GRUEN WEISS]
  background: [setze den Hintergrund von Desk auf Blau]
  reset_background: [setze den Hintergrund von Desk zurück]
  reverse: [kehre den Effekt auf Desk um, Effekt von Desk umdrehen]
  direction: [lass Desk nach unten laufen]
  white: [mach Desk warmweiß, stelle Desk auf warmes Licht, schalte Desk auf zweitausendsiebenhundert Kelvin]
  tell: [welcher Effekt läuft auf Desk?, was läuft gerade auf Desk]
  text: [zeige den Text Hi auf Desk an]
  clear_text: [lösche den Text auf Desk]
  walk_up: [führe mich die Stairs hinauf, beleuchte Stairs von unten]
  walk_down: [führe mich die Stairs hinunter]
not_ours:
  - schalte Desk ein
  - mach das Licht im Office aus
  - setze Desk auf 50 Prozent
  - setze Desk auf Rot
  - setze Desk auf Warmweiß
  - stelle Desk auf 3000 Kelvin
  - Desk 3000K
  - setze die Farbe von Desk auf Grün
  - spiele Regen im Office
  - spiele Jazz auf Desk
  - stelle einen Timer auf fünf Minuten
  - setze Popcorn auf die Einkaufsliste
