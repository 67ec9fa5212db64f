#include <set>

#include "room.h"

using namespace rig;

TEST_CASE_FIXTURE(Room, "a theatre chase shows only its colours and its backdrop, also after a power cut") {
  set("a", "effect=theater_chase colors=ff0000,00ff00 backdrop=0000ff reverse=1");
  for (int start = 0; start < 2; start++) {
    run_ms(150);  // Past the dark frame of the start.
    std::set<Pixel> seen;
    for (const Frame &frame : record_ms(3000)) {
      for (const Pixel &pixel : frame.pixels()) seen.insert(pixel);
    }
    CHECK(seen == std::set{RED, GREEN, BLUE});
    CHECK((of("a", "reverse") == "1" && of("a", "colored") == "0"));
    power_cycle();
  }
}

TEST_CASE_FIXTURE(Room, "own colours and a palette replace each other, in any order of a scene's calls") {
  set("a", "effect=rainbow palette=ocean");
  set("a", "colors=ff0000,00ff00");
  CHECK(of("a", "palette") == "default");
  set("a", "palette=own_colors");
  CHECK(of("a", "colors") == "ff0000,00ff00");
  set("a", "palette=red_and_blue");
  set("a", "colors=");
  CHECK((of("a", "colors") == "" && of("a", "palette") == "red_and_blue"));
  set("a", "palette=own_colors");
  CHECK((of("a", "colors") == "ff0505,0a23ff" && of("a", "palette") == "default"));
}

TEST_CASE_FIXTURE(Room, "colours, backdrop and direction belong to their effect") {
  set("a", "effect=comet colors=ff0000 backdrop=000010 reverse=1");
  set("a", "effect=chase");
  CHECK((of("a", "colors") == "" && of("a", "backdrop") == "" && of("a", "reverse") == "0"));
  cut_power_after_3_s(*this);
  set("a", "effect=comet");
  CHECK((of("a", "colors") == "ff0000" && of("a", "backdrop") == "000010" && of("a", "reverse") == "1"));
  set("a", "effect=comet color=00ff00");
  CHECK((of("a", "colors") == "" && of("a", "colored") == "1"));
}

TEST_CASE_FIXTURE(Room, "bad colours and positions are refused, and good ones are kept") {
  std::string nine = "ffffff";
  for (int i = 0; i < 8; i++) nine += ",ffffff";
  CHECK(refusal("set light=a colors=" + nine) == "out_of_range");
  CHECK(refusal("set light=a colors=red") == "invalid");
  CHECK(refusal("set light=a backdrop=12") == "invalid");
  const std::string palette = "save_palette key=p label=P colors=ff0000,0000ff hard=1 origin=7 positions=";
  for (const char *bad : {"0", "0,1,2", "5,4", "0,201", "0,x"}) CHECK(refusal(palette + bad) == "invalid");
  send(palette + "0,50");
  const std::vector<Fields> before = view();
  cut_power_after_3_s(*this);
  CHECK(view() == before);
  CHECK((item("palette", "p")["positions"] == "0,50" && item("palette", "p")["origin"] == "7"));
}
