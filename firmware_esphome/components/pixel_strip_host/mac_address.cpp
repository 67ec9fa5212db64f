// ESPHome compiles a PC's MAC address in, and Home Assistant tells boards apart by it. So that one build can run as
// many boards, the linker sends ESPHome's calls here (see __init__.py). Only Linux's linkers can.
#ifdef __linux__

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "host_board.h"

extern "C" void __real__ZN7esphome19get_mac_address_rawEPh(uint8_t *mac);

extern "C" void __wrap__ZN7esphome19get_mac_address_rawEPh(uint8_t *mac) {
  const char *const name = "PIXEL_STRIP_MAC";
  const char *text = std::getenv(name);
  if (text == nullptr || *text == '\0') return __real__ZN7esphome19get_mac_address_rawEPh(mac);
  char extra;
  if (std::sscanf(text, "%2hhx:%2hhx:%2hhx:%2hhx:%2hhx:%2hhx%c", mac, mac + 1, mac + 2, mac + 3, mac + 4, mac + 5,
                  &extra) != 6) {
    esphome::pixel_strip_host::refuse_variable(name, "write it like 02:00:00:00:00:01");
  }
}

#endif
