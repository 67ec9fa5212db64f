#include "tap.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <span>
#include <utility>
#include <vector>

namespace esphome::pixel_strip_host {

namespace {

constexpr size_t RECORDS_PER_WRITE = 16;
constexpr int SEND_BUFFER_BYTES = 1 << 20;

size_t size_of(const WireRecord &record) { return sizeof(record.header) + std::span(record.symbols).size_bytes(); }

void set_flags(int descriptor) {
  fcntl(descriptor, F_SETFL, O_NONBLOCK);
  fcntl(descriptor, F_SETFD, FD_CLOEXEC);
}

}  // namespace

Tap::~Tap() {
  if (thread_.joinable()) {
    {
      const std::lock_guard lock(mutex_);
      closing_ = true;
      wake();
    }
    thread_.join();
  }
  for (const Reader &reader : readers_) close(reader.socket);
  for (const int descriptor : {listener_, wake_pipe_[0], wake_pipe_[1]}) {
    if (descriptor >= 0) close(descriptor);
  }
}

std::error_code Tap::listen(const std::string &path) {
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  if (path.size() >= sizeof(address.sun_path)) return std::make_error_code(std::errc::filename_too_long);
  path.copy(address.sun_path, path.size());
  struct stat status{};
  if (lstat(path.c_str(), &status) == 0) {
    if (!S_ISSOCK(status.st_mode)) return std::make_error_code(std::errc::file_exists);
    unlink(path.c_str());
  }
  listener_ = socket(AF_UNIX, SOCK_STREAM, 0);
  if (listener_ < 0 || bind(listener_, reinterpret_cast<sockaddr *>(&address), sizeof(address)) != 0 ||
      ::listen(listener_, SOMAXCONN) != 0 || pipe(wake_pipe_) != 0) {
    return {errno, std::generic_category()};
  }
  for (const int descriptor : {listener_, wake_pipe_[0], wake_pipe_[1]}) set_flags(descriptor);
  thread_ = std::thread([this] { serve(); });
  return {};
}

void Tap::publish(WireRecord &&record) {
  const RecordPtr shared = std::make_shared<const WireRecord>(std::move(record));
  const std::lock_guard lock(mutex_);
  latest_[shared->header.pin] = shared;
  for (Reader &reader : readers_) {
    // With a backlog the thread has been told already, or waits for room in the socket.
    if (reader.backlog.empty()) wake();
    enqueue(reader, shared);
  }
}

void Tap::enqueue(Reader &reader, const RecordPtr &record) {
  reader.backlog.push_back(record);
  reader.backlog_bytes += size_of(*record);
  // A pin's latest record always stays, so that a reader who catches up knows what every strip shows.
  for (auto old = reader.backlog.begin(); reader.backlog_bytes > BACKLOG_BYTES && old != reader.backlog.end();) {
    if (*old == latest_[(*old)->header.pin]) {
      ++old;
    } else {
      reader.backlog_bytes -= size_of(**old);
      old = reader.backlog.erase(old);
    }
  }
}

void Tap::wake() {
  if (!wake_pending_) wake_pending_ = write(wake_pipe_[1], "", 1) == 1;
}

void Tap::serve() {
  std::vector<pollfd> watched;
  while (true) {
    watched = {{listener_, POLLIN, 0}, {wake_pipe_[0], POLLIN, 0}};
    for (const Reader &reader : readers_) {
      watched.push_back({reader.socket, static_cast<short>(reader.writing.empty() ? 0 : POLLOUT), 0});
    }
    if (poll(watched.data(), watched.size(), -1) < 0) continue;
    if (watched[1].revents != 0) {
      const std::lock_guard lock(mutex_);
      if (closing_) return;
      char byte;
      wake_pending_ = read(wake_pipe_[0], &byte, 1) != 1;
    }
    const pollfd *state = watched.data() + 2;
    for (auto reader = readers_.begin(); reader != readers_.end(); state++) {
      if ((state->revents & (POLLHUP | POLLERR)) == 0 && write_to(*reader)) {
        ++reader;
        continue;
      }
      close(reader->socket);
      const std::lock_guard lock(mutex_);
      reader = readers_.erase(reader);
    }
    if (watched[0].revents != 0) accept_reader();
  }
}

void Tap::accept_reader() {
  const int socket = accept(listener_, nullptr, nullptr);
  if (socket < 0) return;
  set_flags(socket);
  setsockopt(socket, SOL_SOCKET, SO_SNDBUF, &SEND_BUFFER_BYTES, sizeof(SEND_BUFFER_BYTES));
  const std::lock_guard lock(mutex_);
  Reader &reader = readers_.emplace_back(Reader{socket});
  for (const auto &[pin, record] : latest_) reader.writing.push_back(record);
}

bool Tap::take_backlog(Reader &reader) {
  const std::lock_guard lock(mutex_);
  while (!reader.backlog.empty() && reader.writing.size() < RECORDS_PER_WRITE) {
    reader.backlog_bytes -= size_of(*reader.backlog.front());
    reader.writing.push_back(std::move(reader.backlog.front()));
    reader.backlog.pop_front();
  }
  return !reader.writing.empty();
}

bool Tap::write_to(Reader &reader) {
  std::vector<iovec> pieces;
  while (take_backlog(reader)) {
    pieces.clear();
    size_t skip = reader.written_bytes;
    const auto add = [&](std::span<const std::byte> bytes) {
      const size_t skipped = std::min(skip, bytes.size());
      skip -= skipped;
      pieces.push_back({const_cast<std::byte *>(bytes.data()) + skipped, bytes.size() - skipped});
    };
    for (const RecordPtr &record : reader.writing) {
      add(std::as_bytes(std::span(&record->header, 1)));
      add(std::as_bytes(std::span(record->symbols)));
    }
    msghdr message{};
    message.msg_iov = pieces.data();
    message.msg_iovlen = pieces.size();
    const ssize_t sent = sendmsg(reader.socket, &message, MSG_NOSIGNAL);
    if (sent < 0) return errno == EAGAIN || errno == EINTR;
    reader.written_bytes += sent;
    while (!reader.writing.empty() && reader.written_bytes >= size_of(*reader.writing.front())) {
      reader.written_bytes -= size_of(*reader.writing.front());
      reader.writing.pop_front();
    }
  }
  return true;
}

}  // namespace esphome::pixel_strip_host
