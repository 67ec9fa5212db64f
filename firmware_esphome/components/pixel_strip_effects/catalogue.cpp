#include "catalogue.h"

#include "colors.h"
#include "commanded.h"
#include "daylight.h"
#include "effect_entry.h"
#include "festivals.h"
#include "flames.h"
#include "fluids.h"
#include "loops.h"
#include "marquees.h"
#include "party.h"
#include "patches.h"
#include "processions.h"
#include "pulses.h"
#include "screens.h"
#include "sky.h"
#include "sparkles.h"
#include "stills.h"
#include "swells.h"
#include "television.h"
#include "toys.h"
#include "travellers.h"
#include "vistas.h"
#include "water.h"
#include "weather.h"
#include "whirls.h"
#include "winter.h"
#include "woods.h"

namespace pixels {
namespace {

constexpr uint16_t MOVES = USES_SPEED | USES_INTENSITY | USES_PALETTE;
constexpr uint16_t STANDS_STILL = STILL | USES_INTENSITY | USES_PALETTE;
constexpr const char *LIGHT_COLOR = nullptr;
using enum Direction;

constexpr EffectForms runs(Direction direction, fx::Paint loop = nullptr) { return {direction, nullptr, loop}; }
constexpr EffectForms in_2d(decltype(EffectForms::plane) plane, Direction direction, fx::Paint loop = nullptr) {
  return {direction, plane, loop};
}
constexpr EffectForms backwards(EffectForms forms) {
  forms.backwards = true;
  return forms;
}

// {{key, label, group, palette, traits, function, forms on shapes},
//  {icon, what it shows, what more intensity gives}}
// Run scripts/gallery after a change. pixel_strip/values/effect_names.py reads each key and label from this text.
constexpr EffectEntry EFFECT_ENTRIES[] = {
    {{"candle", "Candle", "calm", "candlelight", MOVES | FLASHES, fx::candle, runs(ACROSS, fx::blended<fx::candle>)},
     {"mdi:candle", "One flame, steady until a draught comes by", "Deeper flutter"}},
    {{"fire", "Fire", "calm", "fire", MOVES | USES_BACKDROP | FLASHES, fx::fire,
      in_2d(fx::fire_plane, UP, fx::mirrored<fx::fire>)},
     {"mdi:fire", "Flames that climb from the first pixel", "Taller flames"}},
    {{"embers", "Embers", "calm", "embers", MOVES | USES_BACKDROP, fx::embers, runs(WIRE, fx::blended<fx::embers>)},
     {"mdi:campfire", "Coals that glow where the air reaches them", "More heat"}},
    {{"lava", "Lava", "calm", "lava", MOVES | USES_BACKDROP, fx::lava, runs(ACROSS, fx::blended<fx::lava>)},
     {"mdi:lava-lamp", "The slow blobs of a lava lamp", "More wax"},
     {.image_step_ms = 100}},
    {{"flicker", "Flicker", "calm", LIGHT_COLOR, MOVES | FLASHES, fx::flicker, runs(WIRE)},
     {"mdi:lightbulb-alert-outline", "Every pixel wavers on its own", "Deeper flicker"}},
    {{"breathe", "Breathe", "calm", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::breathe},
     {"mdi:weather-windy", "An eight-second breath that spreads from the middle", "Deeper breaths"}},
    {{"pulse", "Pulse", "calm", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::pulse},
     {"mdi:sine-wave", "The whole light swells and fades", "Deeper fades"}},
    {{"heartbeat", "Heartbeat", "calm", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::heartbeat},
     {"mdi:heart-pulse", "A double beat that runs out from the middle", "Darker between beats"}},
    {{"television", "Television", "calm", "sky", MOVES | FLASHES, fx::television,
      runs(ACROSS, fx::blended<fx::television>)},
     {"mdi:television-classic", "The changing light of a screen, as if someone were home", "Deeper flicker"}},
    {{"sunrise", "Sunrise", "calm", "dawn", MOVES | PASSING, fx::sunrise},
     {"mdi:weather-sunset-up", "From a red glow to daylight, once", "The middle leads by more"},
     {.image_step_ms = 2500}},
    {{"sunset", "Sunset", "calm", "dusk", MOVES | PASSING | ENDS_DARK, fx::sunset, runs(UP, fx::mirrored<fx::sunset>)},
     {"mdi:weather-sunset-down", "From gold through violet to black, once", "The far end darkens sooner"},
     {.image_step_ms = 2500}},

    {{"aurora", "Aurora", "nature", "aurora", MOVES | USES_BACKDROP | FLASHES, fx::aurora,
      runs(ACROSS, fx::blended<fx::aurora>)},
     {"mdi:aurora", "Curtains of light with rippling rays", "Wider curtains"}},
    {{"clouds", "Clouds", "nature", "sky", MOVES, fx::clouds, runs(ACROSS, fx::blended<fx::clouds>)},
     {"mdi:weather-cloudy", "Clouds drift over a blue sky", "More cloud"}},
    {{"starry_night", "Starry night", "nature", "night", MOVES | USES_BACKDROP, fx::starry_night, runs(WIRE)},
     {"mdi:weather-night", "Fixed stars, and now and then a shooting one", "More stars"}},
    {{"ocean", "Ocean", "nature", "ocean", MOVES, fx::ocean, runs(ACROSS, fx::blended<fx::ocean>)},
     {"mdi:waves", "A deep swell with pale crests", "A rougher sea"}},
    {{"shore", "Shore", "nature", "beach", MOVES, fx::shore, runs(UP, fx::mirrored<fx::shore>)},
     {"mdi:beach", "Waves run up the sand and draw back", "A higher tide"}},
    {{"pool", "Pool", "nature", "lagoon", MOVES | FLASHES, fx::pool, runs(ACROSS, fx::blended<fx::pool>)},
     {"mdi:pool", "The net of sunlight on the floor of a pool", "Wider lines"}},
    {{"forest", "Forest", "nature", "forest", MOVES | FLASHES, fx::forest, runs(ACROSS, fx::blended<fx::forest>)},
     {"mdi:forest", "Sun through swaying leaves", "More sun"}},
    {{"fireflies", "Fireflies", "nature", "fireflies", MOVES | USES_BACKDROP | FLASHES, fx::fireflies,
      runs(WIRE, fx::blended<fx::fireflies>)},
     {"mdi:bee", "Small lights that wander and blink", "More of them"}},
    {{"rain", "Rain", "nature", "ice", MOVES | USES_BACKDROP | FLASHES, fx::rain,
      in_2d(fx::rain_plane, UP, fx::blended<fx::rain>)},
     {"mdi:weather-rainy", "Drops fall towards the first pixel and soak in", "Heavier rain"}},
    {{"snow", "Snow", "nature", "ice", MOVES | USES_BACKDROP | FLASHES, fx::snow,
      in_2d(fx::snow_plane, UP, fx::blended<fx::snow>)},
     {"mdi:snowflake", "Near and far flakes sway as they fall", "More flakes"}},
    {{"lightning", "Lightning", "nature", "storm", MOVES | USES_BACKDROP | FLASHES, fx::lightning,
      runs(ACROSS, fx::blended<fx::lightning>)},
     {"mdi:weather-lightning", "Storm clouds, lit by bolts", "More bolts"}},
    {{"horizon", "Horizon", "nature", "dusk", MOVES, fx::horizon,
      in_2d(fx::horizon_plane, ACROSS, fx::blended<fx::horizon>)},
     {"mdi:weather-sunset", "A low sun, and its path on the waves", "A rougher sea"}},

    {{"rainbow", "Rainbow", "colorful", "rainbow", MOVES, fx::rainbow, runs(ACROSS, fx::rainbow_loop)},
     {"mdi:looks", "The palette flows along the light", "Narrower bands"}},
    {{"color_loop", "Colour loop", "colorful", "rainbow", MOVES, fx::color_loop},
     {"mdi:autorenew", "The whole light goes round the palette", "From pastel, through pure, to spreading"},
     {.image_step_ms = 100}},
    {{"random", "Random", "colorful", "rainbow", MOVES, fx::random_colors},
     {"mdi:dice-5-outline", "Holds a random colour, then fades to another", "Quicker changes"}},
    {{"plasma", "Plasma", "colorful", "synthwave", MOVES | FLASHES, fx::plasma,
      in_2d(fx::plasma_plane, ACROSS, fx::blended<fx::plasma>)},
     {"mdi:blur-radial", "Colours swirl and fold into each other", "Finer swirls"}},
    {{"color_waves", "Colour waves", "colorful", "tropical", MOVES | USES_BACKDROP | FLASHES, fx::color_waves,
      runs(OUTWARD, fx::color_waves_loop)},
     {"mdi:wave", "Waves of one colour each roll along the light", "Shorter waves"}},
    {{"satin", "Satin", "colorful", "rainbow", MOVES | FLASHES, fx::satin, runs(ACROSS, fx::blended<fx::satin>)},
     {"mdi:waves-arrow-right", "Folds of light run over slowly shifting colours", "More colours at once"}},
    {{"tumble", "Tumble", "colorful", "synthwave", MOVES | FLASHES, fx::tumble, runs(ACROSS, fx::tumble_loop)},
     {"mdi:washing-machine", "Waves of colour roll one way, rest, and roll back", "Shorter waves"},
     {.image_step_ms = 100}},
    {{"weave", "Weave", "colorful", "neon", MOVES | USES_BACKDROP, fx::weave, runs(ACROSS, fx::weave_loop)},
     {"mdi:texture", "Two colours pass through each other", "A finer weave"}},
    {{"mosaic", "Mosaic", "colorful", "jewels", MOVES, fx::mosaic},
     {"mdi:view-dashboard-variant-outline", "Tiles change colour, each in its own time", "Smaller tiles"}},
    {{"dissolve", "Dissolve", "colorful", "candy", MOVES | USES_BACKDROP, fx::dissolve, runs(WIRE)},
     {"mdi:blur", "The next colour takes over pixel by pixel", "A sharper grain"}},
    {{"kaleidoscope", "Kaleidoscope", "colorful", "carnival", MOVES | USES_BACKDROP | FLASHES, fx::kaleidoscope,
      runs(ACROSS, fx::mirrored<fx::kaleidoscope>)},
     {"mdi:decagram-outline", "Mirrored bands open and close", "More bands"}},
    {{"watercolor", "Watercolour", "colorful", "tropical", MOVES | USES_BACKDROP, fx::watercolor,
      runs(ACROSS, fx::blended<fx::watercolor>)},
     {"mdi:brush-variant", "Drops of colour spread and run together", "Larger drops"},
     {.image_step_ms = 100}},
    {{"spiral", "Spiral", "colorful", "nebula", MOVES | USES_BACKDROP | FLASHES, fx::spiral,
      in_2d(fx::spiral_plane, ROUND, fx::spiral_loop)},
     {"mdi:sync", "Arms of colour wind out from the middle", "Tighter coils"}},
    {{"mandala", "Mandala", "colorful", "jewels", MOVES | USES_BACKDROP, fx::mandala, in_2d(fx::mandala_plane, ACROSS)},
     {"mdi:flower-outline", "A flower of stained glass that keeps opening", "Finer petals"}},
    {{"metaballs", "Metaballs", "colorful", "tropical", MOVES | USES_BACKDROP | FLASHES, fx::metaballs,
      in_2d(fx::metaballs_plane, ACROSS, fx::blended<fx::metaballs>)},
     {"mdi:chart-bubble", "Drops of colour float, merge and part", "Larger drops"},
     {.image_step_ms = 100}},
    {{"ribbons", "Ribbons", "colorful", "neon", MOVES | USES_BACKDROP | FLASHES, fx::ribbons,
      in_2d(fx::ribbons_plane, ACROSS, fx::blended<fx::ribbons>)},
     {"mdi:chart-bell-curve", "Ribbons wave and twist through each other", "Wider ribbons"}},

    {{"color_wipe", "Colour wipe", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::color_wipe},
     {"mdi:format-paint", "A colour sweeps over the last one", "A softer edge"}},
    {{"sweep", "Sweep", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::sweep, runs(ACROSS, fx::mirrored<fx::sweep>)},
     {"mdi:broom", "A colour sweeps in from one end, and the next from the other", "A softer edge"}},
    {{"fill", "Fill", "motion", LIGHT_COLOR, USES_SPEED | USES_PALETTE | USES_BACKDROP | PLAYS_ONCE, fx::fill_once,
      runs(UP)},
     {"mdi:format-color-fill", "Fills the light from the first pixel, once, and stays"}},
    {{"comet", "Comet", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::comet, runs(ROUND, fx::comet_loop)},
     {"mdi:star-shooting-outline", "A head with a smooth tail goes round and round", "A longer tail"}},
    {{"comets", "Several comets", "motion", "carnival", MOVES | USES_BACKDROP | FLASHES, fx::comets,
      runs(ROUND, fx::comets_loop)},
     {"mdi:star-shooting", "Comets of one colour each overtake one another", "More comets"}},
    {{"meteor", "Meteor", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::meteor,
      runs(UP, fx::meteor_loop)},
     {"mdi:meteor", "Falls towards the first pixel, shedding sparks", "A longer trail"}},
    {{"train", "Train", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::train, runs(ROUND)},
     {"mdi:train-variant", "A block goes round and round, with a carriage for each colour", "A longer train"}},
    {{"caterpillar", "Caterpillar", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::caterpillar,
      runs(ROUND)},
     {"mdi:arrow-expand-horizontal", "A bar stretches and shrinks as it goes round", "A longer stretch"}},
    {{"sine_waves", "Sine waves", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::sine_waves,
      runs(ACROSS, fx::sine_waves_loop)},
     {"mdi:cosine-wave", "Even waves of light run along", "Shorter waves"}},
    {{"chase", "Chase", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::chase,
      runs(ACROSS, fx::chase_loop)},
     {"mdi:chevron-triple-right", "The running lights of a theatre sign", "Closer lights"}},
    {{"theater_chase", "Theatre chase", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::theater_chase,
      runs(ACROSS, fx::theater_chase_loop)},
     {"mdi:theater", "Every third pixel is lit, and they step along", "Closer lights"}},
    {{"bands", "Bands", "motion", "carnival", MOVES | USES_BACKDROP, fx::bands, runs(ACROSS, fx::bands_loop)},
     {"mdi:view-week", "Bands of an exact width step along", "Wider bands"}},
    {{"scrolling_picture", "Scrolling picture", "motion", "carnival", USES_SPEED | USES_PALETTE | PAINTED | FLASHES,
      fx::scrolling_picture},
     {"mdi:image-move", "The painted pixels go round and round"}},
    {{"scan", "Scan", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::scan, runs(ACROSS, fx::scan_loop)},
     {"mdi:arrow-left-right", "A bar goes to and fro at an even pace", "A wider bar"}},
    {{"scanner", "Scanner", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::scanner,
      runs(ACROSS, fx::mirrored<fx::scanner>)},
     {"mdi:radar", "An eye sweeps to and fro, with an afterglow", "A longer afterglow"}},
    {{"double_scanner", "Double scanner", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::double_scanner},
     {"mdi:swap-horizontal", "Two eyes sweep from opposite ends, and cross", "A longer afterglow"}},
    {{"ripple", "Ripple", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::ripple,
      in_2d(fx::ripple_plane, ACROSS, fx::blended<fx::ripple>)},
     {"mdi:circle-double", "Rings spread from drops on a pond", "More rings"}},
    {{"bouncing_balls", "Bouncing balls", "motion", "carnival", MOVES | USES_BACKDROP | FLASHES, fx::bouncing_balls,
      runs(UP, fx::mirrored<fx::bouncing_balls>)},
     {"mdi:tennis-ball", "Balls bounce on the first pixel, lower each time", "More balls"}},
    {{"popcorn", "Popcorn", "motion", "candy", MOVES | USES_BACKDROP | FLASHES, fx::popcorn,
      runs(UP, fx::mirrored<fx::popcorn>)},
     {"mdi:popcorn", "Kernels pop up from the first pixel and fall back", "More kernels"}},
    {{"pendulums", "Pendulums", "motion", "rainbow", MOVES | USES_BACKDROP | FLASHES, fx::pendulums,
      runs(ACROSS, fx::mirrored<fx::pendulums>)},
     {"mdi:metronome", "Pendulums drift out of step and back into it", "More of them"}},
    {{"cradle", "Newton's cradle", "motion", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::cradle},
     {"mdi:dots-horizontal", "The end balls of a row take turns to swing", "A wider swing"}},
    {{"stack", "Stack", "motion", "retro", MOVES | USES_BACKDROP | FLASHES, fx::stack,
      runs(UP, fx::mirrored<fx::stack>)},
     {"mdi:layers-triple-outline", "Blocks fall and pile up", "More blocks"}},
    {{"traffic", "Traffic", "motion", "traffic", MOVES | USES_BACKDROP | FLASHES, fx::traffic,
      runs(ACROSS, fx::blended<fx::traffic>)},
     {"mdi:car-multiple", "Headlamps and tail lamps on a road at night", "More cars"}},
    {{"curtain", "Curtain", "motion", "lanterns", MOVES, fx::curtain},
     {"mdi:curtains", "A curtain opens on a lit stage, and closes", "Deeper pleats"}},
    {{"star_field", "Star field", "motion", "night", MOVES | USES_BACKDROP | FLASHES, fx::star_field,
      in_2d(fx::star_field_plane, ACROSS)},
     {"mdi:rocket-launch-outline", "Stars fly past from the middle", "More stars"}},
    {{"tunnel", "Tunnel", "motion", "synthwave", MOVES | USES_BACKDROP | FLASHES, fx::tunnel,
      in_2d(fx::tunnel_plane, ACROSS, fx::blended<fx::tunnel>)},
     {"mdi:tunnel-outline", "A flight through lit hoops, down a winding tunnel", "More hoops"}},
    {{"radar", "Radar", "motion", "phosphor", MOVES | USES_BACKDROP, fx::radar, in_2d(fx::radar_plane, ROUND)},
     {"mdi:radar", "A beam sweeps round, and leaves echoes that fade", "More echoes"}},
    {{"falling_code", "Falling code", "motion", "phosphor", MOVES | USES_BACKDROP | FLASHES, fx::falling_code,
      in_2d(fx::falling_code_plane, UP, fx::blended<fx::falling_code>)},
     {"mdi:matrix", "Changing signs run down, behind a bright head", "Longer trails"}},

    {{"twinkle", "Twinkle", "sparkle", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::twinkle, runs(WIRE)},
     {"mdi:star-four-points-outline", "Pixels swell gently out of a dim glow", "More of them"}},
    {{"random_twinkle", "Random twinkle", "sparkle", "rainbow", MOVES | USES_BACKDROP | FLASHES, fx::random_twinkle,
      runs(WIRE)},
     {"mdi:creation", "Pixels of any colour pop up on black", "More of them"}},
    {{"two_color_twinkle", "Two-colour twinkle", "sparkle", "candy_cane", MOVES | USES_BACKDROP | FLASHES,
      fx::two_color_twinkle, runs(WIRE)},
     {"mdi:star-four-points", "The second colour twinkles on the first", "More of them"}},
    {{"three_color_twinkle", "Three-colour twinkle", "sparkle", "christmas", MOVES | USES_BACKDROP | FLASHES,
      fx::three_color_twinkle, runs(WIRE)},
     {"mdi:star-three-points", "Bulbs take the colours in turn, and each winks on its own", "More of them lit"}},
    {{"glitter", "Glitter", "sparkle", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::glitter,
      runs(WIRE, fx::blended<fx::glitter>)},
     {"mdi:shimmer", "Quick white glints on a steady colour", "More glints"}},
    {{"sheen", "Sheen", "sparkle", LIGHT_COLOR, MOVES | USES_BACKDROP, fx::sheen, runs(ACROSS, fx::blended<fx::sheen>)},
     {"mdi:flare", "A gleam passes, as over polished metal", "More contrast"}},
    {{"fireworks", "Fireworks", "sparkle", "carnival", MOVES | USES_BACKDROP | FLASHES, fx::fireworks,
      in_2d(fx::fireworks_plane, ACROSS, fx::blended<fx::fireworks>)},
     {"mdi:firework", "Rockets climb, burst and crackle", "Larger bursts"}},

    {{"strobe", "Strobe", "party", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::strobe},
     {"mdi:flash", "Two hard flashes a second", "Longer flashes"}},
    {{"blink", "Blink", "party", LIGHT_COLOR, MOVES | USES_BACKDROP | FLASHES, fx::blink},
     {"mdi:lightbulb-on-outline", "A second on and a second off, in each colour in turn", "On for longer"}},
    {{"siren", "Siren", "party", "red_and_blue", MOVES | USES_BACKDROP | FLASHES, fx::siren},
     {"mdi:alarm-light-outline", "Two sides flash in turn", "More flashes a turn"}},
    {{"disco", "Disco", "party", "neon", MOVES | USES_BACKDROP | FLASHES, fx::disco},
     {"mdi:dance-ballroom", "Blocks of colour on a steady beat", "More blocks lit"}},
    {{"equalizer", "Equalizer", "party", "meter", MOVES | USES_BACKDROP | FLASHES, fx::equalizer, runs(UP)},
     {"mdi:equalizer", "Level meters jump to a beat of their own", "Louder"}},

    {{"christmas", "Christmas", "holiday", "christmas", MOVES | USES_BACKDROP, fx::christmas,
      runs(WIRE, fx::christmas_loop)},
     {"mdi:pine-tree", "Strings of bulbs glow in turn", "Deeper fades"}},
    {{"candy_cane", "Candy cane", "holiday", "candy_cane", MOVES | USES_BACKDROP | FLASHES, fx::candy_cane,
      runs(ACROSS, fx::candy_cane_loop)},
     {"mdi:candycane", "Stripes wind along the light", "Narrower stripes"}},
    {{"icicles", "Icicles", "holiday", "ice", MOVES | USES_BACKDROP, fx::icicles,
      backwards(runs(UP, fx::mirrored<fx::icicles>))},
     {"mdi:snowflake-melt", "Beads of water gather and drip", "More icicles"}},
    {{"champagne", "Champagne", "holiday", "gold", MOVES | USES_BACKDROP | FLASHES, fx::champagne,
      runs(UP, fx::blended<fx::champagne>)},
     {"mdi:glass-flute", "Bubbles rise and pop, for New Year", "More bubbles"}},
    {{"lanterns", "Lanterns", "holiday", "lanterns", MOVES | USES_BACKDROP, fx::lanterns,
      runs(ACROSS, fx::lanterns_loop)},
     {"mdi:coach-lamp", "Red lanterns sway, for Lunar New Year", "More lanterns"}},
    {{"valentine", "Valentine", "holiday", "roses", MOVES | USES_BACKDROP | FLASHES, fx::valentine,
      runs(ACROSS, fx::blended<fx::valentine>)},
     {"mdi:heart", "Pairs of lights meet and glow", "Larger glows"}},
    {{"easter", "Easter", "holiday", "pastel", MOVES | USES_BACKDROP, fx::easter, runs(ACROSS, fx::easter_loop)},
     {"mdi:egg-easter", "Painted eggs roll over grass", "Smaller eggs"}},
    {{"halloween", "Halloween", "holiday", "halloween", MOVES | USES_BACKDROP | FLASHES, fx::halloween,
      runs(ACROSS, fx::blended<fx::halloween>)},
     {"mdi:halloween", "Eyes blink in a purple mist", "More eyes"}},
    {{"diwali", "Diwali", "holiday", "diwali", MOVES | USES_BACKDROP, fx::diwali, runs(ACROSS, fx::diwali_loop)},
     {"mdi:oil-lamp", "A row of lamps on spreading bands of colour", "More lamps"}},
    {{"hanukkah", "Hanukkah", "holiday", "hanukkah", MOVES | USES_BACKDROP | FLASHES, fx::hanukkah},
     {"mdi:menorah", "The middle candle lights the other eight", "Deeper flutter"},
     {.image_step_ms = 160}},

    {{"gradient", "Gradient", "still", "dusk", STANDS_STILL, fx::gradient, runs(ACROSS, fx::gradient_loop)},
     {"mdi:gradient-horizontal", "The palette from end to end", "From part of it to four times over"}},
    {{"stripes", "Stripes", "still", "retro", STANDS_STILL | USES_BACKDROP, fx::stripes,
      runs(ACROSS, fx::stripes_loop)},
     {"mdi:view-column", "The palette's colours side by side", "Wider stripes"}},
    {{"spotlights", "Spotlights", "still", LIGHT_COLOR, STANDS_STILL | USES_BACKDROP, fx::spotlights},
     {"mdi:spotlight-beam", "Soft pools of light", "More pools"}},
    {{"fairy_lights", "Fairy lights", "still", "warm_white", STANDS_STILL | USES_BACKDROP, fx::fairy_lights,
      runs(WIRE, fx::fairy_lights_loop)},
     {"mdi:string-lights", "Single bulbs with gaps between them", "Closer bulbs"}},
    {{"marble", "Marble", "still", "mint", STANDS_STILL, fx::marble, runs(ACROSS, fx::blended<fx::marble>)},
     {"mdi:terrain", "Pale stone with dark veins", "More veins"}},

    {{"progress", "Progress", "still", LIGHT_COLOR, STILL | UNLISTED | PASSING, fx::progress}, {"mdi:progress-helper"}},
    {{"picture", "Picture", "still", LIGHT_COLOR, STILL | UNLISTED | PAINTED, fx::picture, runs(WIRE)}, {"mdi:brush"}},
};

constexpr auto EFFECTS = effects_of(EFFECT_ENTRIES);

}  // namespace

std::span<const Effect> effects() { return EFFECTS; }

}  // namespace pixels
