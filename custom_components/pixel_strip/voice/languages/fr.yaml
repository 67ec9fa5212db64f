# French for Assist. Model-translated, and not checked by a native speaker. en.yaml describes the format.

spaces: "yes"
spelling:
  ampersand: et
  transcriptions: {œ: oe}
  variants: []

articles: [le, la, les, "l'"]
polite:
  before: "[est ce que] tu peux|peux tu|pourrais tu|s'il te plaît"
  after: "s'il (te|vous) plaît|stp|merci"

lights:
  light: ["(lumière|lampe|ruban|bandeau) {name}"]
  area: ["(lumières|lampes|rubans) (du |de la |de l'){name}", "lumières dans (le |la |l'){name}"]
  area_or_light: ["(lumière|ruban) (du |de la |de l'){name}"]
  in_area: ["{name} (du |de la |de l'|dans le |dans la |dans l'){area}"]
  namesake_in_area: []

kinds:
  effect: ["effet [de|du] {name}"]
  palette: ["palette [de|du] {name}"]
  preset: ["(préréglage|preset) {name}"]
  playlist: ["(playlist|liste de lecture) {name}"]

mistakable:
  - "(vitesse|intensité|préréglage|playlist|fond|couleurs) [de|du] {name}"
  - "{name} (en|sur) {words}"
  - "{words} sur [le|la] {name}"

reserved: [blanche, noire, verte, bleue, violette, max, maximum, min, minimum, fond, moitié, marche, route]

colors:
  white: [blanc]
  black: [noir]
  red: [rouge]
  orange: [orange]
  yellow: [jaune]
  green: [vert]
  blue: [bleu]
  purple: [violet, pourpre]
  brown: [marron]
  pink: [rose]
  turquoise: [turquoise]
  gold: [or, doré]
  silver: [argent]
  cyan: [cyan]
  magenta: [magenta]
  violet: [mauve]
  lime: [vert citron]
  warm_white: [blanc chaud]
ways:
  up: [vers le haut]
  down: [vers le bas]
  left: [vers la gauche]
  right: [vers la droite]
  inward: ["vers l'intérieur"]
  outward: ["vers l'extérieur"]
  clockwise: [dans le sens horaire, "dans le sens des aiguilles d'une montre"]
  counterclockwise: [dans le sens antihoraire, dans le sens anti-horaire]
whites:
  2700: [blanc doux, lumière chaude]
  4000: [blanc naturel, lumière froide]
shared_whites:
  1900: [lumière de bougie, bougie]
  2700: [blanc chaud]
  4000: [blanc froid, blanc neutre]
  6500: [lumière du jour]
backwards: ["à l'envers", en sens inverse]
steps:
  next: [suivant]
  previous: [précédent]
numbers: {70: [septante], 80: [huitante], 90: [nonante]}
percent: ["{number} pour cent"]
between_colors: " [et|&] "

verbs: "met[s]|mettre|règle|régler|change[r]|passe[r]|bascule|allume[r]|rends"

rules:
  mets: "met[s]|mettre|règle|régler|change[r]|passe[r]"
  lance: "lance[r]|démarre[r]|active[r]|joue[r]|affiche[r]|met[s]|mettre"
  arrete: "arrête[r]|stoppe[r]|coupe[r]|désactive[r]|éteins|éteindre|enlève"
  de: "de|du|des|d'|sur|dans|pour"
  sur: "sur|en|à|pour"
  effet: "[l'|un ]effet"
  preset: "[le] (préréglage|preset)"
  playlist: "[la|ma] (playlist|liste de lecture)"
  fond: "[le] fond|[la] couleur (de|du) fond|[l']arrière plan"
  va: "[(passe|va|reviens) à|met[s]]"
  defile: "fais (défiler|aller|tourner)"
  style: "en {colors}|{backwards}"

styled: "[l'effet] {entry} <style>"

sentences:
  stop:
    - "<arrete> (<effet>|les effets) <de> {target}"
    - "(arrête[r]|stoppe[r]) l'effet"
    - "<arrete> (<playlist> [{playlist}]|{playlist}) sur {lights}"
  next:
    - "<va> (<effet> suivant|[le] prochain effet)"
    - "<va> (<effet> suivant|[le] prochain effet) <de> {target}"
    - "change[r] (d'|l')effet <de> {target}"
    - "<va> [l']étape suivante sur {lights}"
  previous:
    - "<va> <effet> précédent"
    - "<va> <effet> précédent <de> {target}"
    - "<va> [l']étape précédente sur {lights}"
  faster:
    - "accélère[r] {lights}"
    - "(accélère|accélérer|augmente la vitesse de) l'effet <de> {target}"
    - "[rends|met[s]] {lights} plus (vite|rapide[s])"
    - "((accélère|accélérer) l'effet|[rends] <effet> plus rapide)"
  slower:
    - "ralenti(s|r) {lights}"
    - "(ralenti(s|r)|(réduis|baisse) la vitesse de) l'effet <de> {target}"
    - "[rends|met[s]] {lights} plus lent[e|s|es|ement]"
    - "(ralenti(s|r) l'effet|[rends] <effet> plus lent)"
  speed:
    - "[<mets>] [la] vitesse de l'effet <de> {target} (à|sur) {number}"
    - "[<mets>] [la] vitesse <de> {lights} (à|sur) {number}"
  intensity:  # Without "de l'effet", it is the brightness.
    - "[<mets>] [l']intensité de l'effet <de> {target} (à|sur) {number}"
  palette:
    - "<mets> la palette <de> {target} <sur> {words}"
    - "(<lance>|utilise[r]|applique[r]) la palette {words} (sur|dans|pour) {target}"
  preset:
    - "<mets> <preset> <de> {lights} <sur> {words}"
    - "(<lance>|charge[r]|applique[r]) <preset> {words} sur {lights}"
  playlist:
    - "<lance> <playlist> {playlist} sur {lights}"
    - "(règle|change) <playlist> <de> {lights} <sur> {words}"
    - "<mets> {lights} sur <playlist> {playlist}"
  background:
    - "<mets> <fond> <de> {lights} [<sur>] {color}"
    - "met[s] un fond {color} sur {lights}"
    - "(réinitialise[r]|enlève|retire[r]|supprime[r]) <fond> <de> {lights}"
  reverse:
    - "inverse[r] [le sens de] l'effet <de> {target}"
    - "inverse[r] (le sens|la direction) <de> {lights}"
    - "inverse[r] [le sens de] l'effet"
  direction:
    - "<defile> {lights} {way}"
    - "<defile> l'effet <de> {target} {way}"
    - "<defile> l'effet {way}"
    - "<mets> (le sens|la direction) <de> {lights} [sur] {way}"
  walk_up:
    - "(éclaire la montée (de|du|des)|(accompagne|guide) moi en haut (de|du|des)|éclaire moi pour monter) {lights}"
  walk_down:
    - "(éclaire la descente (de|du|des)|(accompagne|guide) moi en bas (de|du|des)|éclaire moi pour descendre) {lights}"
  white:  # With "mets", "règle" and "allume", Assist's own sentences take kelvin and the shared whites.
    - "(<mets>|allume[r]) {lights} (en|sur) {white}"
    - "(passe[r]|bascule) {lights} (en|sur|à) ({shared_white}|{kelvin}[ ](k|kelvin[s])|{kelvin_words} kelvin[s])"
  effect:
    - "<mets> l'effet (de|du|des|d') {target} <sur> {words}"
    # With an area, no wildcard: "mets l'effet papillon dans le salon" is for a speaker.
    - "<lance> <effet> {entry} (sur|dans|pour|à|au) {target}"
    - "(<lance>|allume[r]|applique[r]) <effet> {any_entry} sur {lights}"
    - "(<mets>|allume[r]) {lights} (en|sur|en mode) {unreserved_entry} [<style>]"
    - "(<mets>|allume[r]) {lights} (en|sur|avec) <effet> {any_entry}"
    - "(<lance> [le |la |les |l']{unique_entry}|joue[r] {shared_entry}) [<style>] sur {lights}"
    - "(<lance>|change) l'effet [sur|en] {entry}"
  colors:
    - "(<mets>|allume[r]) {lights} en {color} [et|&] {colors}"
    - "<mets> les couleurs <de> {lights} [<sur>] {colors}"
  tell:
    - "(quel est l'effet [en cours|actuel]|quel effet (est [actif|en cours]|tourne|joue)) <de> {target}"
    - "(qu'est ce qui (passe|joue|tourne|s'affiche)|quelle playlist (passe|joue|tourne)) sur {lights}"
  text:
    - "((affiche[r]|fais défiler) le (texte|mot|message)|écris le (texte|mot)) {words} sur {lights}"
  clear_text:
    - "(efface[r]|enlève|retire[r]|supprime[r]) le (texte|message) (sur|de|du) {lights}"

lists:
  lights: [", ", " et "]
  colors: [", ", " et "]
  sentences: [" ", " "]

answers:
  sentence: "{text}."
  not_understood: "Désolé, je n'ai pas compris."
  not_allowed: "Vous n'avez pas le droit de faire cela avec cette lumière."
  which_light: "Précisez la lumière ou la pièce."
  ambiguous: "Plusieurs lumières s'appellent {name}. Précisez aussi la pièce."
  many_lights: "{count} lumières"
  unreachable: "Je n'arrive pas à joindre {lights}."
  hidden_stream: {one: "{lights} affiche un flux", other: "{lights} affichent un flux"}
  hidden_zones: "Des zones masquent {lights}"
  hidden_text: {one: "{lights} affiche un texte", other: "{lights} affichent un texte"}
  hidden_parts: "Chaque partie de {lights} a son propre rendu"
  hidden_off: {one: "La lumière {lights} est éteinte", other: "{lights} sont éteintes"}
  hidden: "{reason}."
  change_hidden: "{reason}, le changement n'est donc pas encore visible."
  no_effect: "Aucun effet n'est en cours sur {lights}."
  unexposed_zone: "Une zone de {lights} que je ne peux pas contrôler affiche un effet."
  unexposed_part: "Une partie de {lights} que je ne peux pas contrôler affiche un effet."
  one_step: "Cela ne vaut que pour cette étape de la liste de lecture."
  set: "J'ai mis {look} sur {lights}."
  shows: "{lights} affiche {look}."
  in_colors: "{look} en {colors}"
  in_reverse: "{look} à l'envers"
  from_playlist: "{look} de la liste de lecture {playlist}"
  next_effect: "l'effet suivant"
  next_step: "l'étape suivante"
  previous_effect: "l'effet précédent"
  previous_step: "l'étape précédente"
  its_zones: "ses zones"
  plain_color: "une couleur unie"
  draft: "un brouillon"
  draft_of: "un brouillon de {name}"
  kelvin: "{kelvin} kelvins"
  playlist_ended: "La liste de lecture sur {lights} est terminée."
  not_playing: "{playlist} n'est pas en cours sur {lights}."
  stopped_effect: "Effet arrêté sur {lights}."
  stopped_playlist: "Liste de lecture arrêtée sur {lights}."
  unused_speed: "L'effet sur {lights} ne bouge pas."
  unused_intensity: "L'effet sur {lights} n'a pas d'intensité à régler."
  unused_palette: "L'effet sur {lights} n'utilise pas de palette."
  unused_backdrop: "L'effet sur {lights} n'a pas de fond."
  faster: "Effet accéléré sur {lights}."
  slower: "Effet ralenti sur {lights}."
  fastest: "L'effet sur {lights} est déjà à sa vitesse maximale."
  slowest: "L'effet sur {lights} est déjà à sa vitesse minimale."
  set_speed: "Vitesse de {lights} réglée à {value} pour cent."
  set_intensity: "Intensité de l'effet sur {lights} réglée à {value} pour cent."
  set_palette: "Palette de {lights} réglée sur {value}."
  speed_range: "La vitesse va de 0 à 100 pour cent."
  intensity_range: "L'intensité va de 0 à 100 pour cent."
  shows_later: "Cela se verra dès qu'un effet sera en cours."
  set_colors: "Couleurs de {lights} réglées sur {colors}."
  set_background: "Fond de {lights} réglé sur {color}."
  reset_background: "Fond de {lights} réinitialisé."
  one_background: "Un fond n'a qu'une seule couleur."
  reversed: "Effet inversé sur {lights}."
  set_direction: "L'effet sur {lights} va maintenant {way}."
  only_reversed: "L'effet sur {lights} suit une ligne, il peut donc seulement être inversé."
  text_shown: "Texte affiché sur {lights}."
  text_cleared: "Texte effacé sur {lights}."
  no_matrix: "Je ne peux pas afficher de texte sur {lights}. Il faut une matrice d'au moins cinq lignes."
  walk_from_bottom: "J'éclaire {lights} depuis le bas."
  walk_from_top: "J'éclaire {lights} depuis le haut."
  already_on: {one: "La lumière {lights} est déjà allumée.", other: "{lights} sont déjà allumées."}

examples:
  effect:
    - mets l'effet arc-en-ciel sur Desk
    - Mets l’effet Arc en ciel sur le Desk, s’il te plaît.
    - peux-tu lancer l'effet arc-en-ciel dans l'Office ?
    - regle l'effet du Desk sur arc-en-ciel
    - mets les lumières de l'Office en mode arc-en-ciel
    - lance rainbow sur Desk
  styled: [lance comète en rouge et bleu sur Desk, mets l'effet comete en rouge et bleu sur Desk]
  backwards: [lance comète à l'envers sur Desk]
  preset: [charge le préréglage Cinema sur Desk]
  playlist: [lance la playlist Advent sur Desk, joue la liste de lecture Advent sur Desk]
  stop: [arrête l'effet sur Desk, eteins l'effet du Desk]
  next: [effet suivant sur Desk, change d'effet dans l'Office]
  previous: [reviens à l'effet précédent sur Desk]
  faster: [accélère Desk, accélère l'effet dans l'Office, Desk plus vite]
  slower: [ralentis l'effet sur Desk]
  speed: [règle la vitesse de Desk à vingt et un pour cent, mets la vitesse de l'effet du Desk à 21 %]
  intensity: [règle l'intensité de l'effet de Desk à cent pour cent, mets l'intensité de l'effet sur Desk à cent]
  palette: [mets la palette océan sur Desk, change la palette de Desk en ocean]
  colors: ["mets Desk en rouge, vert et blanc", change les couleurs de Desk en rouge vert et blanc]
  background: [mets le fond de Desk en bleu, mets un fond bleu sur Desk]
  reset_background: [réinitialise le fond de Desk]
  reverse: [inverse l'effet sur Desk]
  direction: [fais défiler Desk vers le bas]
  white: [passe Desk en blanc chaud, mets Desk en lumière chaude, passe Desk à deux mille sept cents kelvins]
  tell: ["quel est l'effet sur Desk ?", "qu'est-ce qui passe sur Desk"]
  text: [affiche le texte Hi sur Desk]
  clear_text: [efface le texte sur Desk]
  walk_up: [éclaire la montée de Stairs, accompagne-moi en haut de Stairs]
  walk_down: [éclaire la descente de Stairs]
not_ours:
  - allume Desk
  - éteins les lumières de l'Office
  - mets Desk à 50%
  - mets Desk en rouge
  - mets Desk en blanc chaud
  - mets Desk en bougie
  - mets pluie dans l'Office
  - mets l'effet papillon dans l'Office
  - joue du jazz sur Desk
  - mets un minuteur de cinq minutes
  - ajoute champagne à ma liste de courses
