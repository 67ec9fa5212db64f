#include "setting_fields.h"

#include "../pixel_strip_engine/temperature.h"
#include "zones.h"

namespace pixels {
namespace {

constexpr std::string_view AUTO = "auto";
constexpr std::string_view FRAMINGS[] = {"unconfirmed", "trailer", "header", "header16", "none"};
constexpr std::string_view POWER_ONS[] = {"restore", "on", "off"};
constexpr std::string_view UNTYPEDS[] = {AUTO, "rgb", "rgbw"};

template <auto MEMBER>
void copy_member(const Settings &from, Settings &to) {
  to.*MEMBER = from.*MEMBER;
}

template <auto MEMBER, int64_t MIN, int64_t MAX>
constexpr SettingField number_field(std::string_view name) {
  return {name, [](const Settings &s) { return std::to_string(static_cast<long long>(s.*MEMBER)); },
          [](const Board &, Request &request, std::string_view key, Settings &s) {
            using Value = std::remove_reference_t<decltype(s.*MEMBER)>;
            if (const auto value = request.number(key, MIN, MAX)) s.*MEMBER = static_cast<Value>(*value);
          },
          copy_member<MEMBER>};
}

template <auto MEMBER, const auto &NAMES>
constexpr SettingField choice_field(std::string_view name) {
  return {name, [](const Settings &s) { return std::string(NAMES[static_cast<size_t>(s.*MEMBER)]); },
          [](const Board &, Request &request, std::string_view key, Settings &s) {
            using Value = std::remove_reference_t<decltype(s.*MEMBER)>;
            if (const auto index = request.choice(key, NAMES)) s.*MEMBER = static_cast<Value>(*index);
          },
          copy_member<MEMBER>};
}

template <size_t CHANNEL>
constexpr SettingField balance_field(std::string_view name) {
  return {name, [](const Settings &s) { return std::to_string(s.balance_percent[CHANNEL]); },
          [](const Board &, Request &request, std::string_view key, Settings &s) {
            if (const auto value = request.number(key, 1, 100))
              s.balance_percent[CHANNEL] = static_cast<uint8_t>(*value);
          },
          [](const Settings &from, Settings &to) { to.balance_percent[CHANNEL] = from.balance_percent[CHANNEL]; }};
}

void read_chip(const Board &board, Request &request, std::string_view key, Settings &settings) {
  if (const Chip *chip = board.find_chip(request.text(key).value_or(""))) {
    settings.chip = chip;
  } else {
    request.refuse("not_found", key, "is not one of this board's");
  }
}

void read_order(const Board &, Request &request, std::string_view key, Settings &settings) {
  const std::string order = request.text(key).value_or("");
  const std::string_view letters = order.size() == 4 ? "RGBW" : "RGB";
  if (order != AUTO && !std::is_permutation(order.begin(), order.end(), letters.begin(), letters.end())) {
    request.refuse("invalid", key, "must be an order of RGB or RGBW, or auto");
    return;
  }
  settings.color_order = {};
  if (order != AUTO) order.copy(settings.color_order.data(), order.size());
}

void read_gain(const Board &, Request &request, std::string_view key, Settings &settings) {
  settings.gain = static_cast<int8_t>(request.text(key) == AUTO ? -1 : request.number(key, 0, 31).value_or(-1));
}

constexpr SettingField FIELDS[] = {
    {"chip", [](const Settings &s) { return std::string(s.chip->key); }, read_chip, copy_member<&Settings::chip>},
    number_field<&Settings::pixels, 1, MAX_PIXELS>("pixels"),
    number_field<&Settings::skip, 0, MAX_PIXELS - 1>("skip"),
    {"color_order", [](const Settings &s) { return std::string(s.color_order[0] ? s.color_order.data() : AUTO); },
     read_order, copy_member<&Settings::color_order>},
    number_field<&Settings::reverse, 0, 1>("reverse"),
    number_field<&Settings::dither, 0, 1>("dither"),
    number_field<&Settings::ddp, 0, 1>("ddp"),
    number_field<&Settings::max_current_ma, 0, 1000000>("max_current_ma"),
    number_field<&Settings::gamma_percent, 100, 400>("gamma_percent"),
    balance_field<0>("red_percent"),
    balance_field<1>("green_percent"),
    balance_field<2>("blue_percent"),
    balance_field<3>("white_percent"),
    number_field<&Settings::white_kelvin, MIN_KELVIN, MAX_KELVIN>("white_kelvin"),
    {"gain", [](const Settings &s) { return s.gain < 0 ? std::string(AUTO) : std::to_string(s.gain); }, read_gain,
     copy_member<&Settings::gain>},
    choice_field<&Settings::framing, FRAMINGS>("framing"),
    number_field<&Settings::transition_ms, 0, 60000>("transition_ms"),
    choice_field<&Settings::power_on, POWER_ONS>("power_on"),
    choice_field<&Settings::ddp_untyped, UNTYPEDS>("ddp_untyped"),
    number_field<&Settings::ddp_wakes, 0, 1>("ddp_wakes"),
    number_field<&Settings::ddp_full, 0, 1>("ddp_full"),
    number_field<&Settings::ddp_timeout_ms, 0, 3600000>("ddp_timeout_ms"),
};

std::string milliamps(uint64_t ua) { return std::to_string((ua + 999) / 1000) + " mA"; }

}  // namespace

std::span<const SettingField> setting_fields() { return FIELDS; }

Settings resolved(Settings settings) {
  const std::string order(color_order(settings));
  order.copy(settings.color_order.data(), order.size());
  settings.gain = static_cast<int8_t>(gain_in_use(settings));
  return settings;
}

void check_settings(const Board &board, const StripModel &strip, const Settings &settings, Request &request) {
  const StripConfig &config = *strip.config;
  const auto first_given = [&](std::initializer_list<std::string_view> keys) {
    const auto *found = std::find_if(keys.begin(), keys.end(), [&](std::string_view key) { return request.has(key); });
    return found == keys.end() ? *keys.begin() : *found;
  };
  if (settings.skip + settings.pixels > config.max_pixels) {
    request.refuse("out_of_range", first_given({"pixels", "skip"}),
                   "is too high: pixels and skip together are at most " + std::to_string(config.max_pixels) +
                       ", the max_pixels in the YAML");
  }
  const uint32_t ceiling = config.settings.max_current_ma;
  if (ceiling != 0 && (settings.max_current_ma == 0 || settings.max_current_ma > ceiling)) {
    request.refuse("out_of_range", "max_current_ma",
                   "must be 1 to " + std::to_string(ceiling) + ", the max_current in the YAML");
  }
  if (settings.chip->bits / 8 * color_order(settings).size() > strip.engine->hardware().max_pixel_bytes) {
    request.refuse("invalid", first_given({"color_order", "chip"}),
                   "needs more memory than was set aside: name a 16-bit RGBW strip in the YAML");
  }

  const uint64_t idle_ua = CurrentModel::worst(settings, config.settings, config.channel_ua).idle_ua;
  uint64_t board_idle_ua = idle_ua;
  for (const StripModel &other : board.strips) board_idle_ua += &other == &strip ? 0 : other.engine->idle_ua();
  const auto check_idle = [&](uint64_t dark_ua, uint64_t limit_ma, const char *whose) {
    if (limit_ma == 0 || dark_ua <= limit_ma * 1000) return;
    request.refuse("below_idle", first_given({"max_current_ma", "pixels", "skip", "chip"}),
                   "can't be used: " + std::string(whose) + " would draw " + milliamps(dark_ua) +
                       " when dark, and the limit is " + milliamps(limit_ma * 1000));
  };
  check_idle(idle_ua, settings.max_current_ma, "the strip");
  check_idle(board_idle_ua, board.config.max_current_ma, "the board's strips");
}

void apply_settings(Board &board, StripModel &strip, const Settings &settings, Micros now) {
  const auto same = [&](const SettingField &field) { return field.get(settings) == field.get(strip.settings()); };
  if (std::all_of(std::begin(FIELDS), std::end(FIELDS), same)) return;
  strip.engine->configure(settings, now);
  place_zones(strip);
  strip.rev = board.next_rev();
  board.setup_changed = true;
}

}  // namespace pixels
