#include "listener.h"

#include <cerrno>
#include <cstring>

#include "esphome/components/network/util.h"
#include "esphome/core/log.h"

namespace esphome::pixel_strip_ddp {

using pixel_strip::SharedController;
using pixel_strip::uptime_us;
using pixels::Controller;
using pixels::DdpFault;
using pixels::Micros;

namespace {
[[maybe_unused]] const char *const TAG = "pixel_strip.ddp";
/// Enough for the longest frame. After that the API has its turn, however many are waiting.
constexpr int PACKETS_PER_PASS = 16;
constexpr Micros RETRY_US = 1'000'000;
constexpr Micros WARNING_SPACING_US = 10'000'000;
/// An upload to ESPHome's web server that is cut off reports no end. While it lasts, it reports each second.
[[maybe_unused]] constexpr Micros SILENT_UPDATE_US = 30'000'000;
}  // namespace

Listener::Listener(size_t strip, const pixels::StripConfig *config) : strip_(strip), config_(*config) {
#ifdef USE_OTA_STATE_LISTENER
  ota::get_global_ota_callback()->add_global_state_listener(this);
#endif
}

#ifdef USE_OTA_STATE_LISTENER
void Listener::on_ota_global_state(ota::OTAState state, float, uint8_t, ota::OTAComponent *) {
  if (state == ota::OTA_ERROR || state == ota::OTA_ABORT) {
    next_try_ = 0;
    return;
  }
  next_try_ = uptime_us() + SILENT_UPDATE_US;
  if (!socket_) return;
  socket_.reset();
  ESP_LOGI(TAG, "'%s' doesn't listen during the update", config_.id);
}
#endif

void Listener::loop(SharedController &shared_controller) {
  if (!shared_controller.use(
          [this](Controller &controller, Micros) { return controller.engine().settings(strip_).ddp; })) {
    if (socket_) {
      socket_.reset();
      ESP_LOGI(TAG, "'%s' no longer listens", config_.id);
    }
  } else if (!socket_) {
    open();
  } else if (more_to_read_ || socket_->ready()) {
    read_packets(shared_controller);
  }
}

void Listener::open() {
  // The strips start before the network does, and until then there is no stack to ask for a socket.
  if (uptime_us() < next_try_ || !network::is_connected()) return;
  sockaddr_storage storage{};
  auto *const address = reinterpret_cast<sockaddr *>(&storage);
  const socklen_t size = socket::set_sockaddr_any(address, sizeof(storage), config_.ddp_port);
  // A monitored socket wakes the loop as soon as a packet comes.
  socket_ = socket::socket_ip_loop_monitored(SOCK_DGRAM, IPPROTO_IP);
  if (socket_ && socket_->setblocking(false) == 0 && socket_->bind(address, size) == 0) {
    ESP_LOGI(TAG, "'%s' listens on UDP port %d", config_.id, config_.ddp_port);
    return;
  }
  [[maybe_unused]] const int error = errno;
  socket_.reset();
  next_try_ = uptime_us() + RETRY_US;
  if (may_warn()) {
    ESP_LOGW(TAG, "'%s' can't listen on UDP port %d: %s", config_.id, config_.ddp_port, std::strerror(error));
  }
}

void Listener::read_packets(SharedController &shared_controller) {
  // One byte spare, to see that a datagram was longer. Shared by the strips, and too large for the loop's stack.
  static uint8_t buffer[pixels::DDP_MAX_PACKET_BYTES + 1];
  for (int packet = 0; packet < PACKETS_PER_PASS; packet++) {
    const ssize_t size = socket_->read(buffer, sizeof(buffer));
    more_to_read_ = size >= 0;
    if (!more_to_read_) return;
    const DdpFault fault = shared_controller.change([&](Controller &controller, Micros now) {
      return controller.receive_ddp(strip_, {buffer, static_cast<size_t>(size)}, now);
    });
    if (fault != DdpFault::NONE && may_warn()) {
      ESP_LOGW(TAG, "'%s' dropped a packet: it %s", config_.id, pixels::describe(fault));
    }
  }
}

bool Listener::may_warn() {
  if (uptime_us() < next_warning_) return false;
  next_warning_ = uptime_us() + WARNING_SPACING_US;
  return true;
}

}  // namespace esphome::pixel_strip_ddp
