#include "catalogue.h"

#include "colors.h"
#include "commanded.h"
#include "daylight.h"
#include "festivals.h"
#include "flames.h"
#include "party.h"
#include "patches.h"
#include "processions.h"
#include "pulses.h"
#include "sky.h"
#include "sparkles.h"
#include "stills.h"
#include "toys.h"
#include "travellers.h"
#include "water.h"
#include "weather.h"
#include "winter.h"
#include "woods.h"

namespace pixels {
namespace {

constexpr uint8_t MOVES = USES_SPEED | USES_INTENSITY | USES_PALETTE;
constexpr uint8_t RESTS = STILL | USES_INTENSITY | USES_PALETTE;
constexpr const char *LIGHT_COLOR = nullptr;

constexpr Effect EFFECTS[] = {
    {"candle", "Candle", "calm", "candlelight", MOVES | FLASHES, fx::candle},
    {"fire", "Fire", "calm", "fire", MOVES | FLASHES, fx::fire},
    {"embers", "Embers", "calm", "embers", MOVES, fx::embers},
    {"lava", "Lava", "calm", "lava", MOVES, fx::lava},
    {"flicker", "Flicker", "calm", LIGHT_COLOR, MOVES | FLASHES, fx::flicker},
    {"breathe", "Breathe", "calm", LIGHT_COLOR, MOVES, fx::breathe},
    {"pulse", "Pulse", "calm", LIGHT_COLOR, MOVES, fx::pulse},
    {"heartbeat", "Heartbeat", "calm", LIGHT_COLOR, MOVES | FLASHES, fx::heartbeat},
    {"sunrise", "Sunrise", "calm", "dawn", MOVES | PASSING, fx::sunrise},
    {"sunset", "Sunset", "calm", "dusk", MOVES | PASSING | ENDS_DARK, fx::sunset},

    {"aurora", "Aurora", "nature", "aurora", MOVES | FLASHES, fx::aurora},
    {"clouds", "Clouds", "nature", "sky", MOVES, fx::clouds},
    {"starry_night", "Starry night", "nature", "night", MOVES, fx::starry_night},
    {"ocean", "Ocean", "nature", "ocean", MOVES, fx::ocean},
    {"shore", "Shore", "nature", "beach", MOVES, fx::shore},
    {"pool", "Pool", "nature", "lagoon", MOVES | FLASHES, fx::pool},
    {"forest", "Forest", "nature", "forest", MOVES | FLASHES, fx::forest},
    {"fireflies", "Fireflies", "nature", "fireflies", MOVES | FLASHES, fx::fireflies},
    {"rain", "Rain", "nature", "ice", MOVES | FLASHES, fx::rain},
    {"snow", "Snow", "nature", "ice", MOVES | FLASHES, fx::snow},
    {"lightning", "Lightning", "nature", "storm", MOVES | FLASHES, fx::lightning},

    {"rainbow", "Rainbow", "colorful", "rainbow", MOVES, fx::rainbow},
    {"color_loop", "Colour loop", "colorful", "rainbow", MOVES, fx::color_loop},
    {"random", "Random", "colorful", "rainbow", MOVES, fx::random_colors},
    {"plasma", "Plasma", "colorful", "synthwave", MOVES | FLASHES, fx::plasma},
    {"weave", "Weave", "colorful", "neon", MOVES, fx::weave},
    {"mosaic", "Mosaic", "colorful", "jewels", MOVES, fx::mosaic},
    {"dissolve", "Dissolve", "colorful", "candy", MOVES, fx::dissolve},
    {"kaleidoscope", "Kaleidoscope", "colorful", "carnival", MOVES | FLASHES, fx::kaleidoscope},
    {"watercolor", "Watercolour", "colorful", "tropical", MOVES, fx::watercolor},

    {"color_wipe", "Colour wipe", "motion", LIGHT_COLOR, MOVES, fx::color_wipe},
    {"comet", "Comet", "motion", LIGHT_COLOR, MOVES, fx::comet},
    {"meteor", "Meteor", "motion", LIGHT_COLOR, MOVES | FLASHES, fx::meteor},
    {"chase", "Chase", "motion", LIGHT_COLOR, MOVES | FLASHES, fx::chase},
    {"scan", "Scan", "motion", LIGHT_COLOR, MOVES | FLASHES, fx::scan},
    {"scanner", "Scanner", "motion", LIGHT_COLOR, MOVES | FLASHES, fx::scanner},
    {"ripple", "Ripple", "motion", LIGHT_COLOR, MOVES | FLASHES, fx::ripple},
    {"bouncing_balls", "Bouncing balls", "motion", "carnival", MOVES | FLASHES, fx::bouncing_balls},
    {"pendulums", "Pendulums", "motion", "rainbow", MOVES | FLASHES, fx::pendulums},
    {"cradle", "Newton's cradle", "motion", LIGHT_COLOR, MOVES | FLASHES, fx::cradle},
    {"stack", "Stack", "motion", "retro", MOVES | FLASHES, fx::stack},
    {"traffic", "Traffic", "motion", "traffic", MOVES | FLASHES, fx::traffic},
    {"curtain", "Curtain", "motion", "lanterns", MOVES, fx::curtain},

    {"twinkle", "Twinkle", "sparkle", LIGHT_COLOR, MOVES | FLASHES, fx::twinkle},
    {"random_twinkle", "Random twinkle", "sparkle", "rainbow", MOVES | FLASHES, fx::random_twinkle},
    {"glitter", "Glitter", "sparkle", LIGHT_COLOR, MOVES | FLASHES, fx::glitter},
    {"sheen", "Sheen", "sparkle", LIGHT_COLOR, MOVES, fx::sheen},
    {"fireworks", "Fireworks", "sparkle", "carnival", MOVES | FLASHES, fx::fireworks},

    {"strobe", "Strobe", "party", LIGHT_COLOR, MOVES | FLASHES, fx::strobe},
    {"siren", "Siren", "party", "red_and_blue", MOVES | FLASHES, fx::siren},
    {"disco", "Disco", "party", "neon", MOVES | FLASHES, fx::disco},
    {"equalizer", "Equalizer", "party", "meter", MOVES | FLASHES, fx::equalizer},

    {"christmas", "Christmas", "holiday", "christmas", MOVES, fx::christmas},
    {"candy_cane", "Candy cane", "holiday", "candy_cane", MOVES | FLASHES, fx::candy_cane},
    {"icicles", "Icicles", "holiday", "ice", MOVES, fx::icicles},
    {"champagne", "Champagne", "holiday", "gold", MOVES | FLASHES, fx::champagne},
    {"lanterns", "Lanterns", "holiday", "lanterns", MOVES, fx::lanterns},
    {"valentine", "Valentine", "holiday", "roses", MOVES | FLASHES, fx::valentine},
    {"easter", "Easter", "holiday", "pastel", MOVES, fx::easter},
    {"halloween", "Halloween", "holiday", "halloween", MOVES | FLASHES, fx::halloween},
    {"diwali", "Diwali", "holiday", "diwali", MOVES, fx::diwali},
    {"hanukkah", "Hanukkah", "holiday", "hanukkah", MOVES | FLASHES, fx::hanukkah},

    {"gradient", "Gradient", "still", "dusk", RESTS, fx::gradient},
    {"stripes", "Stripes", "still", "retro", RESTS, fx::stripes},
    {"spotlights", "Spotlights", "still", LIGHT_COLOR, RESTS, fx::spotlights},
    {"fairy_lights", "Fairy lights", "still", "warm_white", RESTS, fx::fairy_lights},
    {"marble", "Marble", "still", "mint", RESTS, fx::marble},

    {"progress", "Progress", "still", LIGHT_COLOR, STILL | UNLISTED | PASSING, fx::progress},
    {"picture", "Picture", "still", LIGHT_COLOR, STILL | UNLISTED | PAINTED, fx::picture},
};

}  // namespace

std::span<const Effect> effects() { return EFFECTS; }

}  // namespace pixels
