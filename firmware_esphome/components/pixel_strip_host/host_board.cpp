#include "host_board.h"

#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "esphome/core/defines.h"
#include "esphome/core/helpers.h"
#include "esphome/core/log.h"
#include "peripheral.h"
#include "tap.h"

#ifdef USE_API
#include "esphome/components/api/api_server.h"
#endif

#ifndef PIXEL_STRIP_HOST_BOARD
#define PIXEL_STRIP_HOST_BOARD "ESP32"
#endif

namespace esphome::pixel_strip_host {

namespace {

const char *const TAG = "pixel_strip.host";
const char *const TAP_VARIABLE = "PIXEL_STRIP_TAP";

Peripheral::Sink open_tap() {
  const char *path = std::getenv(TAP_VARIABLE);
  if (path == nullptr || *path == '\0') return [](WireRecord &&) {};
  auto tap = std::make_shared<Tap>();
  if (const std::error_code error = tap->listen(path)) refuse_variable(TAP_VARIABLE, error.message().c_str());
  return [tap](WireRecord &&record) { tap->publish(std::move(record)); };
}

void move_api_port() {
#ifdef USE_API
  const char *const name = "PIXEL_STRIP_API_PORT";
  const char *text = std::getenv(name);
  if (text == nullptr || *text == '\0') return;
  uint16_t port = 0;
  if (*std::from_chars(text, text + std::strlen(text), port).ptr != '\0' || port == 0) {
    refuse_variable(name, "a port is a number from 1 to 65535");
  }
  api::global_api_server->set_port(port);
#endif
}

}  // namespace

void refuse_variable(const char *name, const char *cause) {
  std::fprintf(stderr, "Can't use %s=%s: %s\n", name, std::getenv(name), cause);
  std::exit(EXIT_FAILURE);
}

void HostBoard::setup() {
  move_api_port();
  uint8_t mac[MAC_ADDRESS_SIZE];
  get_mac_address_raw(mac);  // So that a bad PIXEL_STRIP_MAC is refused now, and not when the first client comes.
  // Never destroyed: its thread runs until the process ends.
  static auto *const peripheral = new Peripheral(board_named(PIXEL_STRIP_HOST_BOARD), open_tap());
  peripheral->run_in_background();
}

void HostBoard::dump_config() {
  const char *tap = std::getenv(TAP_VARIABLE);
  ESP_LOGCONFIG(TAG, "RMT model:\n  Board: %s\n  Tap: %s", PIXEL_STRIP_HOST_BOARD, tap != nullptr ? tap : "none");
}

}  // namespace esphome::pixel_strip_host
