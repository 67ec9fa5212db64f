# Spanish for Assist. Model-translated, and not checked by a native speaker. en.yaml describes the format.

spaces: "yes"
spelling:
  ampersand: "y"
  transcriptions: {}
  variants:
    - [arcoiris, arco iris]
    - [arcoíris, arco íris]

articles: [el, la, los, las]
polite:
  before: "[me] (puedes|podrías|podés)|por favor"
  after: "por favor|porfa|gracias"

lights:
  light: ["(luz|lámpara|tira) {name}"]
  area: ["(luces|tiras) (del|de la|de) {name}"]
  area_or_light: ["(luz|tira) (del|de la|de) {name}"]
  in_area: ["{name} (del|de la|en el|en la) {area}"]
  namesake_in_area: []

kinds:
  effect: ["efecto [de|del] {name}"]
  palette: ["paleta [de|del] {name}"]
  preset: ["(preajuste|preset) {name}"]
  playlist: ["(playlist|lista de reproducción) {name}"]

mistakable:
  - "(velocidad|intensidad|preajuste|lista|fondo|colores) [de|del] {name}"
  - "{name} en {words}"
  - "{words} en [el|la] {name}"

reserved: [anaranjado, lila, púrpura, café, rosado, máximo, máxima, tope, mínimo, mínima, mitad, marcha, pausa]

colors:
  white: [blanco]
  black: [negro]
  red: [rojo]
  orange: [naranja]
  yellow: [amarillo]
  green: [verde]
  blue: [azul]
  purple: [morado, lila]
  brown: [marrón]
  pink: [rosa]
  turquoise: [turquesa]
  gold: [dorado, oro]
  silver: [plateado, plata]
  cyan: [cian]
  magenta: [magenta]
  violet: [violeta]
  lime: [lima]
  warm_white: [blanco cálido]
ways:
  up: [hacia arriba]
  down: [hacia abajo]
  left: [hacia la izquierda, a la izquierda]
  right: [hacia la derecha, a la derecha]
  inward: [hacia dentro, hacia adentro]
  outward: [hacia fuera, hacia afuera]
  clockwise: [en sentido horario, en el sentido de las agujas del reloj]
  counterclockwise: [en sentido antihorario]
whites:
  1900: [luz de vela]
  2700: [blanco cálido, luz cálida]
  4000: [blanco neutro, blanco frío, luz fría]
  6500: [luz de día, luz del día]
shared_whites: {}
backwards: [al revés, hacia atrás]
steps:
  next: [siguiente]
  previous: [anterior]
numbers: {}
percent: ["{number} por cien[to]"]
between_colors: " [y|&] "

verbs: "pon[er|ga|é]|cambia[r]|ajusta[r]|establece[r]|configura[r]|enciende|encender|prende|haz [que]"

rules:
  pon: "pon[er|ga|é]|cambia[r]|ajusta[r]|establece[r]|configura[r]"
  inicia: "pon[er|ga|é]|inicia[r]|activa[r]|reproduce|reproducir|muestra|mostrar|usa[r]"
  para: "para[r]|detén|detener|quita[r]|apaga[r]|desactiva[r]"
  de: "de|del|en|para"
  a: "a|al|en"
  efecto: "[el|un] efecto"
  preset: "[el] (preajuste|preset)"
  lista: "[la|mi] (playlist|lista [de reproducción])"
  fondo: "[el] [color (de|del)] fondo"
  pasa: "[(pasa|ve|salta|vuelve|cambia) al|pon el]"
  vaya: "vaya[n]|corra[n]|gire[n]|se mueva[n]"
  estilo: "(en|con) {colors}|{backwards}"

styled: "{entry} <estilo>"

sentences:
  stop:
    - "<para> (<efecto>|los efectos) <de> {target}"
    - "(para[r]|detén|detener|quita[r]) el efecto"
    - "<para> (<lista> [{playlist}]|{playlist}) en {lights}"
  next:
    - "<pasa> (siguiente efecto|efecto siguiente)"
    - "<pasa> (siguiente efecto|efecto siguiente) <de> {target}"
    - "cambia[r] (el|de) efecto <de> {target}"
    - "<pasa> (siguiente paso|paso siguiente) en {lights}"
  previous:
    - "<pasa> (efecto anterior|anterior efecto)"
    - "<pasa> (efecto anterior|anterior efecto) <de> {target}"
    - "<pasa> paso anterior en {lights}"
  faster:
    - "acelera[r] {lights}"
    - "(acelera[r] el|(sube|aumenta) la velocidad del) efecto <de> {target}"
    - "[pon|haz [que]] {lights} [vaya[n]] más (rápid(o|a)[s]|deprisa)"
    - "(acelera[r] el efecto|[pon|haz] <efecto> más rápido)"
  slower:
    - "(ralentiza[r]|frena) {lights}"
    - "((ralentiza[r]|frena) el|(baja|reduce) la velocidad del) efecto <de> {target}"
    - "[pon|haz [que]] {lights} [vaya[n]] más (lent(o|a)[s]|despacio)"
    - "((ralentiza[r]|frena) el efecto|[pon|haz] <efecto> más lento)"
  speed:
    - "[<pon>] [la] velocidad del efecto <de> {target} <a> {number}"
    - "[<pon>] [la] velocidad <de> {lights} <a> {number}"
  intensity:  # Without "del efecto", it is the brightness.
    - "[<pon>] [la] intensidad del efecto <de> {target} <a> {number}"
  palette:
    - "<pon> la paleta <de> {target} <a> {words}"
    - "(<inicia>|aplica[r]) la paleta {words} (en|para) {target}"
  preset:
    - "<pon> <preset> <de> {lights} <a> {words}"
    - "(<inicia>|carga[r]|aplica[r]) <preset> {words} en {lights}"
  playlist:
    - "<inicia> <lista> {playlist} en {lights}"
    - "cambia[r] <lista> <de> {lights} a {words}"
    - "<pon> {lights} (en|con) <lista> {playlist}"
  background:
    - "<pon> <fondo> <de> {lights} [<a>] {color}"
    - "pon [un|el] fondo {color} en {lights}"
    - "(restablece[r]|quita[r]|borra[r]) <fondo> <de> {lights}"
  reverse:
    - "(invierte|invertir) (el|el sentido del) efecto <de> {target}"
    - "(invierte|invertir) (el sentido|la dirección) <de> {lights}"
    - "(invierte|invertir) (el|el sentido del) efecto"
  direction:
    - "haz que {lights} <vaya> {way}"
    - "haz que el efecto <de> {target} <vaya> {way}"
    - "haz que el efecto <vaya> {way}"
    - "<pon> (el sentido|la dirección) <de> {lights} {way}"
  walk_up:
    - "(ilumina[r] la subida (de|del)|(acompáñame|guíame) (a|al|para) subir) {lights}"
  walk_down:
    - "(ilumina[r] la bajada (de|del)|(acompáñame|guíame) (a|al|para) bajar) {lights}"
  white:
    - "(<pon>|enciende) {lights} (en|a|con) ({white}|{kelvin}[ ](k|kelvin)|{kelvin_words} kelvin)"
  effect:
    - "<pon> el efecto (de|del) {target} <a> {words}"
    # With an area, no wildcard: "pon el efecto mariposa en el salón" is for a speaker.
    - "(<inicia>|enciende) <efecto> [de] {entry} (en|para) {target}"
    - "(<inicia>|enciende|aplica[r]) <efecto> {any_entry} en {lights}"
    - "(<pon>|enciende) {lights} (en|a|en modo) {unreserved_entry} [<estilo>]"
    - "(<pon>|enciende) {lights} (en|con|al) <efecto> {any_entry}"
    - "(<inicia> [el|la|los|las] {unique_entry}|reproduce {shared_entry}) [<estilo>] en {lights}"
    - "(<pon>|activa[r]) el efecto [a|en|de] {entry}"
  colors:
    - "(<pon>|enciende) {lights} (en|a|de) [color] {color} [y|&] {colors}"
    - "<pon> los colores <de> {lights} [<a>] {colors}"
  tell:
    - "(qué efecto (hay|está [puesto|activo])|cuál es el efecto) <de> {target}"
    - "qué efecto (tiene[n]|muestra[n]) {target}"
    - "qué (se ve|se muestra|lista se reproduce) en {lights}"
  text:
    - "((muestra|mostrar) (el texto|el mensaje|la palabra)|(escribe|pon) (el texto|la palabra)) {words} en {lights}"
  clear_text:
    - "(borra[r]|quita[r]|elimina[r]) el (texto|mensaje) (en|de|del) {lights}"

lists:
  lights: [", ", " y "]
  colors: [", ", " y "]
  sentences: [" ", " "]

answers:
  sentence: "{text}."
  not_understood: "Lo siento, no lo he entendido."
  not_allowed: "No tienes permiso para hacer eso con esta luz."
  which_light: "Dime a qué luz o a qué área te refieres."
  ambiguous: "Hay más de una luz llamada {name}. Di también su área."
  many_lights: "{count} luces"
  unreachable: "No puedo conectar con {lights}."
  hidden_stream: {one: "{lights} muestra una transmisión", other: "{lights} muestran una transmisión"}
  hidden_zones: "Hay zonas que tapan {lights}"
  hidden_text: {one: "{lights} muestra un texto", other: "{lights} muestran un texto"}
  hidden_parts: "Cada parte de {lights} tiene su propio aspecto"
  hidden_off: {one: "La luz {lights} está apagada", other: "{lights} están apagadas"}
  hidden: "{reason}."
  change_hidden: "{reason}, así que el cambio aún no se ve."
  no_effect: "No hay ningún efecto activo en {lights}."
  unexposed_zone: "Una zona de {lights} que no puedo controlar muestra un efecto."
  unexposed_part: "Una parte de {lights} que no puedo controlar muestra un efecto."
  one_step: "Solo vale para este paso de la lista de reproducción."
  set: "He puesto {look} en {lights}."
  shows: "{lights} muestra {look}."
  in_colors: "{look} en {colors}"
  in_reverse: "{look} al revés"
  from_playlist: "{look} de la lista {playlist}"
  next_effect: "el siguiente efecto"
  next_step: "el siguiente paso"
  previous_effect: "el efecto anterior"
  previous_step: "el paso anterior"
  its_zones: "sus zonas"
  plain_color: "un color fijo"
  draft: "un borrador"
  draft_of: "un borrador de {name}"
  kelvin: "{kelvin} kelvin"
  playlist_ended: "La lista de reproducción de {lights} ha terminado."
  not_playing: "{playlist} no se está reproduciendo en {lights}."
  stopped_effect: "Efecto detenido en {lights}."
  stopped_playlist: "Lista de reproducción detenida en {lights}."
  unused_speed: "El efecto de {lights} no se mueve."
  unused_intensity: "El efecto de {lights} no tiene intensidad que ajustar."
  unused_palette: "El efecto de {lights} no usa paleta."
  unused_backdrop: "El efecto de {lights} no tiene fondo."
  faster: {one: "{lights} va ahora más rápido.", other: "{lights} van ahora más rápido."}
  slower: {one: "{lights} va ahora más despacio.", other: "{lights} van ahora más despacio."}
  fastest: "El efecto de {lights} ya va a la velocidad máxima."
  slowest: "El efecto de {lights} ya va a la velocidad mínima."
  set_speed: "Velocidad de {lights} ajustada al {value} por ciento."
  set_intensity: "Intensidad del efecto de {lights} ajustada al {value} por ciento."
  set_palette: "Paleta de {lights} cambiada a {value}."
  speed_range: "La velocidad va del 0 al 100 por ciento."
  intensity_range: "La intensidad va del 0 al 100 por ciento."
  shows_later: "Se verá cuando haya un efecto activo."
  set_colors: "Colores de {lights} cambiados a {colors}."
  set_background: "Fondo de {lights} cambiado a {color}."
  reset_background: "Fondo de {lights} restablecido."
  one_background: "Un fondo solo tiene un color."
  reversed: "Efecto invertido en {lights}."
  set_direction: "El efecto de {lights} va ahora {way}."
  only_reversed: "El efecto de {lights} sigue una línea, así que solo se puede invertir."
  text_shown: "Mostrando el texto en {lights}."
  text_cleared: "Texto borrado en {lights}."
  no_matrix: "No puedo mostrar texto en {lights}. Hace falta una matriz de al menos cinco filas."
  walk_from_bottom: "Iluminando {lights} desde abajo."
  walk_from_top: "Iluminando {lights} desde arriba."
  already_on: {one: "La luz {lights} ya está encendida.", other: "{lights} ya están encendidas."}

examples:
  effect:
    - pon el efecto arcoíris en Desk
    - Pon el efecto arcoiris en el Desk, por favor.
    - ¿puedes activar el efecto de arco iris en la Office?
    - cambia el efecto del Desk a ARCOÍRIS
    - pon las luces de la Office en modo arco iris
    - pon rainbow en Desk
  styled: [pon cometa en rojo y azul en Desk, pon el efecto cometa en rojo y azul en Desk]
  backwards: [pon cometa al revés en Desk]
  preset: [carga el preajuste Cinema en Desk]
  playlist: [reproduce la lista Advent en Desk]
  stop: [detén el efecto en Desk, quita el efecto del Desk]
  next: [siguiente efecto en Desk, cambia de efecto en la Office]
  previous: [vuelve al efecto anterior en Desk]
  faster: [acelera Desk, haz que Desk vaya mas rapido]
  slower: [ralentiza el efecto de Desk, pon Desk más lento]
  speed: [pon la velocidad de Desk al veintiuno por ciento, ajusta la velocidad del efecto en Desk a 21%]
  intensity: [pon la intensidad del efecto de Desk al cien por cien]
  palette: [pon la paleta océano en Desk, cambia la paleta de Desk a oceano]
  colors: ["pon Desk en rojo, verde y blanco", cambia los colores de Desk a rojo verde y blanco]
  background: [pon el fondo de Desk en azul]
  reset_background: [restablece el fondo de Desk]
  reverse: [invierte el efecto de Desk]
  direction: [haz que Desk vaya hacia abajo]
  white: [pon Desk en blanco cálido, pon Desk en 2700 K, pon Desk a dos mil setecientos kelvin]
  tell: ["¿qué efecto hay en Desk?", que efecto tiene Desk]
  text: [muestra el texto Hi en Desk]
  clear_text: [borra el texto de Desk]
  walk_up: [ilumina la subida de Stairs, acompáñame a subir las Stairs]
  walk_down: [ilumina la bajada de Stairs]
not_ours:
  - enciende Desk
  - apaga las luces de la Office
  - pon Desk al 50%
  - pon Desk en rojo
  - pon lluvia en la Office
  - pon el efecto mariposa en la Office
  - reproduce jazz en Desk
  - pon un temporizador de cinco minutos
  - pon palomitas en la lista de la compra
