// When texts start and end. The firmware's tests read them from the wire.

#include "room.h"

using namespace rig;

namespace {

/// The strip `b` is a matrix, off, with a blue look.
struct Sign : Room {
  Sign() {
    send("set_shape light=b type=matrix width=8 height=6");
    set("b", "color=0000ff");
    send("set light=b on=0");
  }
  void write(const std::string &fields) { send("set rules=1 light=b text_color=ff0000 " + fields); }
  /// The colours that show.
  std::string seen() {
    const std::vector<Pixel> all = pixels(1);
    std::string found;
    for (const auto &[letter, color] : {std::pair{'r', RED}, {'g', GREEN}, {'b', BLUE}, {'.', DARK}}) {
      if (std::ranges::count(all, color)) found += letter;
    }
    return found;
  }
};

}  // namespace

TEST_CASE_FIXTURE(Sign, "a text over black is what the light reports, until it is given a look or switched off") {
  write("text=21");
  CHECK(seen() + of("b", "on") + of("b", "entry") + of("b", "colored") + of("b", "text") == "r.1text021");
  const std::vector<Pixel> picture = pixels(1);
  cut_power_after_3_s(*this);
  CHECK(pixels(1) == picture);
  Sign other;
  CHECK(import(other, exported(*this)) == "");
  CHECK(other.pixels(1) == picture);

  set("b", "brightness=128");
  CHECK(seen() + of("b", "text") == ".21");
  set("b", "color=00ff00 brightness=255");
  CHECK(seen() + of("b", "entry") + of("b", "text") == "goff");
  set("b", "effect=text restores=1");
  CHECK(pixels(1) == picture);
  send("set rules=1 light=b on=0");
  CHECK(seen() == ".");
  set("b", "");
  CHECK(seen() == "g");
  write("text=21");
  send("paint light=b background=0000ff");
  CHECK(seen() == "b");
}

TEST_CASE_FIXTURE(Sign, "a light that a text switches on never shows its look, and goes off with the text") {
  send("configure strip=b transition_ms=400");
  const auto shows_blue = [&] {
    return std::ranges::any_of(record_ms(600, 1), [](const Frame &frame) {
      return std::ranges::any_of(frame.pixels(), [](const Pixel &pixel) { return pixel[2] != 0; });
    });
  };
  write("text=20");
  CHECK_FALSE(shows_blue());
  write("text=21");
  cut_power_after_3_s(*this);
  CHECK((!shows_blue() && seen() == "r."));
  SUBCASE("an empty text") { write("text="); }
  SUBCASE("the loss of its matrix") {
    send("set_shape light=b type=line");
    send("set_shape light=b type=matrix width=8 height=6");
  }
  CHECK((!shows_blue() && seen() + of("b", "on") == ".0"));
  set("b", "");
  write("text=21");
  write("text=");
  run_ms(400);
  CHECK(seen() == "b");
}

TEST_CASE_FIXTURE(Sign, "a text over the effect stays through looks, and ends with its matrix") {
  write("text=21 text_over=effect");
  CHECK(seen() + of("b", "entry") == "rboff");
  set("b", "color=00ff00");
  CHECK(seen() == "rg");
  SUBCASE("an empty text") { write("text="); }
  SUBCASE("another shape") { send("set_shape light=b type=ring"); }
  SUBCASE("no shape") { send("set_shape light=b type=line"); }
  SUBCASE("a resize") { send("configure strip=b pixels=49"); }
  CHECK(seen() + of("b", "text") == "g");
}

TEST_CASE_FIXTURE(Sign, "a timed text changes no state, and gives way to what was there") {
  const std::vector<Fields> before = view();
  write("text=1 text_ms=1000");
  CHECK((seen() == "r." && view() == before));
  run_ms(900);
  CHECK(seen() == ".");
  write("text=21");
  send("set light=b text=1 text_color=00ff00 text_ms=1000");
  CHECK(seen() == "g.");
  run_ms(900);
  CHECK(seen() == "r.");
  write("text=1 text_ms=1000");
  send("set rules=1 light=b on=0");
  CHECK(seen() == ".");
}

TEST_CASE_FIXTURE(Sign,
                  "the same text again goes on scrolling, and a zone that comes on ends a text that would hide it") {
  Sign other;
  for (Sign *sign : {static_cast<Sign *>(this), &other}) {
    sign->write("text=Hello");
    sign->run_ms(600);
  }
  write("text=Hello");
  CHECK((pixels(1) == other.pixels(1) && seen() == "r."));
  send("save_zone zone=z strip=b name=Z from=0 to=7");
  set("z", "color=00ff00");
  CHECK(seen() == "gb");
}

TEST_CASE_FIXTURE(Sign, "a lit zone reports the text that hides it, and a scene with either picture restores that") {
  send("save_zone zone=z strip=b name=Z from=0 to=7");
  set("z", "color=00ff00");
  write("text=21");
  CHECK(seen() + of("z", "entry") + of("z", "colored") + of("z", "text") == "r.text0");
  set("z", "effect=text restores=1");
  CHECK(seen() == "r.");
  set("z", "color=00ff00 restores=1");
  CHECK(seen() + of("z", "entry") + of("b", "entry") == "g.offzones");
  write("text=21 text_over=effect");
  CHECK(seen() + of("z", "entry") == "rg.off");
}

TEST_CASE_FIXTURE(Sign, "a text that can't be shown is refused") {
  const std::vector<Fields> before = view();
  CHECK(refusal("set light=a text=1") == "needs_matrix");
  CHECK(parse(ask("set light=b text=1 text_size=8"))["rows"] == "8");
  CHECK(refusal("set light=b text=1 text_size=6") == "invalid");
  CHECK(refusal("set light=b text=%FF") == "invalid");
  CHECK(refusal("set light=b text=" + std::string(pixels::MAX_TEXT_BYTES + 1, 'W')) == "too_long");
  CHECK(view() == before);
  write("text=" + std::string(pixels::MAX_TEXT_BYTES, 'W'));
}
