# English for Assist: what it listens for, and what it answers.
#
# To add a language, copy this file to one named as in translations/, such as pt-BR.yaml, and translate it. Nothing else
# needs to change. The names of effects and palettes, and the errors, come from the file of that name in translations/.
# A missing answer, colour or way is English. tests/integration/test_voice_languages.py checks every file here.
#
# Templates are written as for Home Assistant's own sentences: (one|other), [optional], <rule> and {slot}.
# - Write them with their accents. Each word also matches without them, and in any letter case.
# - Write a space for a hyphen, which then matches both, and ' for an apostrophe. Write no other punctuation.
# - Where `spaces` is "no", a space in a template is optional. Put it inside the brackets of what may be left out.
#
# Assist tries these sentences before its own, whichever language is spoken, so none may be meant for something else.
# Compare yours with https://github.com/OHF-Voice/intents, and list some of those under `not_ours`.

spaces: "yes"  # Whether the language puts spaces between words.
spelling:
  ampersand: and  # How & is said in a name.
  transcriptions: {}  # What is typed for a letter, other than the letter without its accent: {ä: ae}.
  variants:  # Parts of names that are written down either way.
    - [two color, 2 color]
    - [three color, 3 color]
    - [color, colour]
    - [theater, theatre]

articles: [the]  # Any of them may stand before a light.
polite:  # Each may start or end any sentence.
  before: "(can you|could you) [please]|please"
  after: "please"

# The ways to name lights. Each has words before the name or after it, but not both.
lights:
  light: ["{name} (light|lights|strip)"]
  area: ["{name} (lights|strips)"]  # It means the area, even if a light has the same name.
  area_or_light: ["{name} (light|strip)"]  # It means the light, if one has the area's name.
  in_area: ["{name} in the {area}"]
  namesake_in_area: ["{area} {name}"]  # Only for a name that several lights have.

# A name together with its kind. If another entity is called so, we leave its sentences alone.
kinds:
  effect: ["{name} effect"]
  palette: ["{name} palette"]
  preset: ["{name} preset"]
  playlist: ["{name} playlist"]

# Names of other entities that could be taken for a part of a sentence about the light called {name}.
mistakable:
  - "{name} (speed|intensity|preset|playlist|background|colors|colours|faster|slower)"
  - "{name} to {words}"
  - "{words} on [the] {name}"

# What Assist's own sentences set a light to, besides the colours below. No effect or preset takes these from it.
reserved: [cool white, cold white, daylight, candlelight, "on", "off", full, half, max, maximum, highest, min, minimum, lowest]

# Words, not templates. Answers use the first of each.
colors:
  white: [white]
  black: [black]
  red: [red]
  orange: [orange]
  yellow: [yellow]
  green: [green]
  blue: [blue]
  purple: [purple]
  brown: [brown]
  pink: [pink]
  turquoise: [turquoise]
  gold: [gold]
  silver: [silver]
  cyan: [cyan]
  magenta: [magenta]
  violet: [violet]
  lime: [lime]
  warm_white: [warm white]
ways:
  up: [up, upward, upwards]
  down: [down, downward, downwards]
  left: [left, to the left]
  right: [right, to the right]
  inward: [inward, inwards]
  outward: [outward, outwards]
  clockwise: [clockwise]
  counterclockwise: [counterclockwise, counter clockwise, anticlockwise, anti clockwise]
# By kelvin. In English, Assist has some of them too, but only after the words "color temperature".
whites:
  1900: [candlelight, candle light]
  2700: [warm white, soft white]
  4000: [neutral white, natural white, cool white, cold white]
  6500: [daylight, day light, daylight white]
shared_whites: {}  # Those that Assist's own "set the desk to ..." takes.
backwards: [in reverse, backwards]
steps:  # As in "set the desk effect to next".
  next: [next]
  previous: [previous]
numbers: {}  # Ways to say one that Unicode's rules for the language lack: {100: [hundert]}.
percent: ["{number} percent"]  # The sign % always works.
between_colors: " [and|&] "

# All that may stand alone before a light without showing that the sentence is ours.
# To keep Assist quick, sentences are merged, so that any beginning matches with any ending of the same sort:
# - Where only a verb, or nothing, comes before the light, the words after it must show that the sentence is ours.
# - Anything else before the light must show that by itself.
# Only a sentence with {shared_white} keeps its own verbs.
verbs: "set|change|switch|make|turn|turn on|switch on|stop|end|turn off|switch off|reverse"

rules:  # Any that you like.
  set: "set|change|switch"
  make: "set|change|switch|make|turn|turn on|switch on"
  start: "start|run|show|use|play|put|put on|activate"
  turn_on: "turn on|switch on"
  play: "<start>|<turn_on>"
  stop: "stop|end|turn off|switch off"
  "on": "on|in|of|for"
  skip: "[(go to|go back to|skip to|switch to|show|play) the]"
  # A scene called Evening is turned on, and not played on a light.
  play_entry: "<play> [the] {unique_entry}|play [the] {shared_entry}"
  background: "background [color|colour]"
  style: "(in|with) {colors}|{backwards}"

# What {words} may be, in place of the name of an effect.
styled: "[the] {entry} [effect] <style>"

# The first that matches is used. A sentence has {target} or {lights} once at most, outside all brackets and rules.
#   {target}            any phrase for lights, even a bare area, so the sentence has to say "effect" or "palette"
#   {lights}            a phrase that can't mean anything but lights
#   {entry}             the name of an effect, a preset or a playlist that the boards have
#   {unreserved_entry}  one that isn't also a colour or a brightness
#   {unique_entry}      one that isn't another entity's name either
#   {shared_entry}      one that is
#   {playlist}          the name of a playlist
#   {words}             anything, so that the answer to a misheard name can suggest the nearest
#   {any_entry}         {words}, or {entry} if that could capture a sentence about another entity
#   {number}            anything, which is then read as a percentage
#   {kelvin}            1000 to 9900 in digits, and {kelvin_words} the same in words
#   {colors}            one to eight colours
#   {color}, {way}, {white}, {shared_white}, {backwards}    from the lists above
# Assist parses each entry slot and each {colors} anew whenever a name changes, so have few of them.
sentences:
  stop:
    - "<stop> [the] (effect|effects) <on> {target}"
    - "<stop> {target} (effect|effects)"
    - "stop the effect"
    - "<stop> [the] playlist on {lights}"
    - "<stop> [the|my] {playlist} [playlist] on {lights}"
  next:
    - "<skip> next effect"
    - "<skip> next effect <on> {target}"
    - "{target} next effect"
    - "(change|switch) {target} (effect|effects)"
    - "<skip> next [step] on {lights}"
  previous:
    - "<skip> previous effect"
    - "<skip> previous effect <on> {target}"
    - "{target} previous effect"
    - "<skip> previous [step] on {lights}"
  faster:
    - "make {lights} [go] faster"
    - "make {target} effect [go] faster"
    - "make the effect <on> {target} faster"
    - "(make the effect faster|speed up the effect)"
    - "speed up {lights}"
    - "speed up the effect <on> {target}"
  slower:
    - "make {lights} [go] slower"
    - "make {target} effect [go] slower"
    - "make the effect <on> {target} slower"
    - "(make the effect slower|slow down the effect)"
    - "slow down {lights}"
    - "slow down the effect <on> {target}"
  speed:
    - "<set> {lights} speed to {number}"
    - "<set> {target} effect speed to {number}"
    - "<set> [the] speed <on> {lights} to {number}"
  intensity:
    - "<set> {lights} intensity to {number}"
    - "<set> {target} effect intensity to {number}"
    - "<set> [the] intensity <on> {lights} to {number}"
  palette:
    - "<set> {target} palette to {words}"
    - "<set> [the] palette <on> {target} to {words}"
    - "use {words} palette <on> {target}"
  preset:
    - "<set> {lights} preset to {words}"
    - "<set> [the] preset <on> {lights} to {words}"
    - "(<play>|load) {words} preset <on> {lights}"
  playlist:
    - "<set> {lights} playlist to {words}"
    - "<set> [the] playlist <on> {lights} to {words}"
    - "<make> {lights} to [the|my] {playlist} playlist"
    # No wildcard, and not "in": "play the jazz playlist in the kitchen" is for a speaker.
    - "<play> [the|my] ({playlist} playlist|playlist {playlist}) on {lights}"
  background:  # Without a colour, it is reset.
    - "<make> {lights} <background> [to] {color}"
    - "(<set>|make) [the] <background> <on> {lights} [to] {colors}"
    - "(reset|remove|clear) the <background> <on> {lights}"
  reverse:
    - "reverse the (effect|direction) <on> {target}"
    - "reverse {target} (effect|effects)"
    - "(reverse|flip) {lights}"
    - "reverse the effect"
  direction:  # Never without a verb of motion: "turn the desk up" is about its brightness.
    - "make {lights} (go|run) {way}"
    - "make {target} effect (go|run) {way}"
    - "make the effect <on> {target} (go|run) {way}"
    - "make the effect (go|run) {way}"
    - "<set> [the] direction <on> {lights} to {way}"
  walk_up:
    - "(walk|walk me|light the way) up {lights}"
  walk_down:
    - "(walk|walk me|light the way) down {lights}"
  white:
    - "<make> {lights} ([[color|colour] to] {white}|[color|colour] to {kelvin}[ ](k|kelvin))"
    # Without its verb, it is one of Assist's own in German.
    - "<make> {lights} ({shared_white}|{kelvin}[ ](k|kelvin))"
  effect:
    - "<set> {target} effect to {words}"
    - "<set> [the] effect <on> {target} to {words}"
    - "<make> {lights} (to|with) [the] {unreserved_entry} [[effect] <style>]"
    - "<make> {lights} (to|with) {any_entry} effect"
    - "<start> [the] {entry} effect <on> {target}"
    - "<turn_on> {any_entry} effect <on> {target}"
    # Not "in": "play rain in the kitchen" is for a speaker.
    - "<play_entry> [[effect] <style>] on {lights}"
    - "<play_entry> [[effect] <style>] on {lights} <style>"
    - "<set> the effect to {entry}"
  colors:  # After `effect`, as a preset may be called "Red and green". One colour alone is for Assist's own sentence.
    - "<make> {lights} ((colors|colours) to|[[color|colour] to] {color} [and|&]) {colors}"
    - "(<set>|make) [the] (colors|colours) <on> {lights} [to] {colors}"
  tell:
    - "(what|which) effect is [running|playing|showing] <on> {target}"
    - "(what is|what's) (showing|playing) on {lights}"
    - "(what|which) playlist is [running|playing] on {lights}"
  text:  # It has to say "the text", or the wildcard would take "write a note to turn on the desk".
    - "((show|display|scroll) the (text|message|word|words)|write the (text|word|words)) {words} on {lights}"
  clear_text:
    - "(clear|remove|stop) the (text|message) (on|from) {lights}"

# What stands between the items of a list, and what before the last.
lists:
  lights: [" and ", " and "]
  colors: [", ", " and "]
  sentences: [" ", " "]

# Keep each answer's placeholders. Any answer with {lights} can have the forms `one` and `other`.
answers:
  sentence: "{text}."
  not_understood: "Sorry, I couldn't understand that."
  not_allowed: "You aren't allowed to do that with this light."
  which_light: "Say which light you mean, or which area."
  ambiguous: "More than one light is called {name}. Say its area too."
  many_lights: "{count} lights"  # Four or more.
  unreachable: "I can't reach {lights}."
  # Each of these five is the {reason} of the two after them.
  hidden_stream: {one: "{lights} is showing a stream", other: "{lights} are showing a stream"}
  hidden_zones: {one: "{lights} is hidden by zones", other: "{lights} are hidden by zones"}
  hidden_text: {one: "{lights} is showing a text", other: "{lights} are showing a text"}
  hidden_parts: {one: "{lights} shows its parts' own looks", other: "{lights} show their parts' own looks"}
  hidden_off: {one: "{lights} is off", other: "{lights} are off"}
  hidden: "{reason}."
  change_hidden: "{reason}, so the change doesn't show yet."
  no_effect: "No effect is running on {lights}."
  unexposed_zone: "A zone of {lights} that I can't control shows an effect."
  unexposed_part: "A part of {lights} that I can't control shows an effect."
  one_step: "That is only for this step of the playlist."
  set: "Set {lights} to {look}."
  shows: "{lights} shows {look}."
  # A {look} is the name of an effect, a preset, a playlist or a white, or one of these twelve.
  in_colors: "{look} in {colors}"
  in_reverse: "{look}, in reverse"
  from_playlist: "{look}, from the playlist {playlist}"
  next_effect: "the next effect"
  next_step: "the next step"
  previous_effect: "the previous effect"
  previous_step: "the previous step"
  its_zones: "its zones"
  plain_color: "a plain colour"
  draft: "a draft"
  draft_of: "a draft of {name}"
  kelvin: "{kelvin} kelvin"
  playlist_ended: "The playlist on {lights} has ended."
  not_playing: "{playlist} isn't playing on {lights}."
  stopped_effect: "Stopped the effect on {lights}."
  stopped_playlist: "Stopped the playlist on {lights}."
  unused_speed: "The effect on {lights} doesn't move."
  unused_intensity: "The effect on {lights} has no intensity to set."
  unused_palette: "The effect on {lights} doesn't use a palette."
  unused_backdrop: "The effect on {lights} has no background."
  faster: "Sped up {lights}."
  slower: "Slowed down {lights}."
  fastest: "The effect on {lights} is already at its fastest."
  slowest: "The effect on {lights} is already at its slowest."
  set_speed: "Set the speed of {lights} to {value} percent."
  set_intensity: "Set the intensity of {lights} to {value} percent."
  set_palette: "Set the palette of {lights} to {value}."
  speed_range: "The speed goes from 0 to 100 percent."
  intensity_range: "The intensity goes from 0 to 100 percent."
  shows_later: "It shows once an effect is running."
  set_colors: "Set the colours of {lights} to {colors}."
  set_background: "Set the background of {lights} to {color}."
  reset_background: "Set the background of {lights} to the effect's own."
  one_background: "A background has only one colour."
  reversed: "Reversed the effect on {lights}."
  set_direction: "Set the direction of {lights} to {way}."
  only_reversed: "The effect on {lights} runs along a line, so it can only be reversed."
  text_shown: "Showing the text on {lights}."
  text_cleared: "Cleared the text on {lights}."
  no_matrix: "I can't show text on {lights}. It takes a matrix with at least five rows."
  walk_from_bottom: "Lighting {lights} from the bottom."
  walk_from_top: "Lighting {lights} from the top."
  already_on: {one: "{lights} is already on.", other: "{lights} are already on."}

# The rest is for the tests. Each key has one meaning in every language, and all its sentences must mean that.
# Desk is a matrix and the only strip in the area Office. Stairs has steps. Cinema is a preset, and Advent a playlist.
examples:
  effect: [set the desk effect to rainbow, play rainbow on the desk, turn on the rainbow effect in the office]
  styled: [play comet in red and blue on the desk, set the desk effect to comet in red and blue]
  backwards: [play comet backwards on the desk]
  preset: [set the desk preset to cinema]
  playlist: [start the advent playlist on the desk]
  stop: [stop the effect on the desk]
  next: [next effect on the desk]
  previous: [previous effect on the desk]
  faster: [make the desk faster, speed up the office lights]
  slower: [make the desk slower]
  speed: [set the desk speed to twenty one percent, set the speed of the desk to 21%]
  intensity: [set the desk intensity to one hundred]
  palette: [set the desk palette to ocean]
  colors: ["set the desk to red, green and white"]
  background: [set the background of the desk to blue]
  reset_background: [reset the background of the desk]
  reverse: [reverse the effect on the desk]
  direction: [make the desk go down]
  white: [set the desk to warm white, set the desk to 2700 kelvin, make the desk 2700K]
  tell: [what effect is on the desk]
  text: [show the text Hi on the desk]
  clear_text: [clear the text on the desk]
  walk_up: [walk up the stairs]
  walk_down: [walk down the stairs]
not_ours:
  - turn on the desk
  - turn off the office lights
  - set the desk to 50%
  - set the desk to red
  - play rain in the office
  - play jazz on the desk
  - set a timer for five minutes
  - add candle to my shopping list
