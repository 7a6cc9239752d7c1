/*
 * Stands in for Linux's spidev and i2c-dev under LD_PRELOAD, so that Pi4J's real providers can run
 * where there is no bus. /dev/spidevB.C and /dev/i2c-B become the files of those names in the
 * folder $BUSES:
 *
 *   spidevB.C   lines of "REQUEST REPLY" in hex, where * is any request. After a first line "late",
 *               each reply comes one transfer after its request.
 *   i2c-B       the 256 registers of the device at 0x76. Writes are logged and not kept.
 *   NAME.broken while this exists, every transfer on NAME fails.
 *   log         gets a line for each opening, closing and transfer.
 *
 * As in the kernel, an SPI device keeps its mode when it is closed. Each starts in mode 3, as if
 * another program had left it so, and with an active-high chip select, as a device tree may set.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(name) *) dlsym(RTLD_NEXT, #name))
enum { DEVICES = 8, DESCRIPTORS = 4096, FRAME = 64, I2C_ADDRESS = 0x76 };

struct device {
  char name[32];
  uint32_t mode;
  unsigned long address;
  char last_request[2 * FRAME + 1];
};

static struct device devices[DEVICES];
static struct device *opened[DESCRIPTORS];

static const char *in_folder(char *path, const char *name, const char *suffix) {
  snprintf(path, PATH_MAX, "%s/%s%s", getenv("BUSES"), name, suffix);
  return path;
}

static int starts(const char *text, const char *with) {
  return strncmp(text, with, strlen(with)) == 0;
}

static int is_bus(const char *path) {
  return starts(path, "/dev/spidev") || starts(path, "/dev/i2c-");
}

static const char *moved(char *buffer, const char *path) {
  if (starts(path, "/sys/bus/i2c/devices/i2c-")) return getenv("BUSES");
  return is_bus(path) ? in_folder(buffer, path + strlen("/dev/"), "") : path;
}

static void note(const struct device *device, const char *format, ...) {
  char path[PATH_MAX];
  FILE *log = fopen(in_folder(path, "log", ""), "a");
  va_list values;
  va_start(values, format);
  fprintf(log, "%s ", device->name);
  vfprintf(log, format, values);
  fputc('\n', log);
  va_end(values);
  fclose(log);
}

static int refuse(int error) {
  errno = error;
  return -1;
}

static int is_broken(const struct device *device) {
  char path[PATH_MAX];
  return REAL(access)(in_folder(path, device->name, ".broken"), F_OK) == 0;
}

static struct device *device_of(int fd) {
  return fd >= 0 && fd < DESCRIPTORS ? opened[fd] : NULL;
}

static struct device *device_named(const char *name) {
  struct device *device = devices;
  while (device->name[0] && strcmp(device->name, name) != 0) {
    if (++device == devices + DEVICES) abort();
  }
  if (!device->name[0]) {
    snprintf(device->name, sizeof device->name, "%s", name);
    device->mode = SPI_MODE_3 | SPI_CS_HIGH;
  }
  return device;
}

/* Fills the buffer with the scripted reply. A line that nothing drives reads high. */
static void answer(struct device *device, const char *request, uint8_t *into, size_t length) {
  char path[PATH_MAX], line[4 * FRAME + 4], key[sizeof line], reply[sizeof line];
  FILE *script = fopen(in_folder(path, device->name, ""), "r");
  const char *answered = request;
  memset(into, 0xFF, length);
  while (fgets(line, sizeof line, script)) {
    if (starts(line, "late")) answered = device->last_request;
    if (sscanf(line, "%s %s", key, reply) == 2 && (*key == '*' || !strcmp(key, answered))) {
      for (size_t i = 0; i < length && 2 * i < strlen(reply); i++) {
        sscanf(reply + 2 * i, "%2hhx", into + i);
      }
      break;
    }
  }
  fclose(script);
  strcpy(device->last_request, request);
}

static int spi_transfer(struct device *device, const struct spi_ioc_transfer *transfer) {
  if (transfer->len > FRAME) return refuse(EMSGSIZE);
  if (is_broken(device)) return refuse(EIO);
  const uint8_t *sent = (const uint8_t *) (uintptr_t) transfer->tx_buf;
  char request[2 * FRAME + 1] = "";
  for (size_t i = 0; i < transfer->len; i++) sprintf(request + 2 * i, "%02X", sent[i]);
  answer(device, request, (uint8_t *) (uintptr_t) transfer->rx_buf, transfer->len);
  note(device, "transfer: mode %u, %u Hz, %u bits, %s first, select %s",
       device->mode & (uint32_t) SPI_MODE_3, transfer->speed_hz, transfer->bits_per_word,
       device->mode & SPI_LSB_FIRST ? "LSB" : "MSB", device->mode & SPI_CS_HIGH ? "high" : "low");
  return transfer->len;
}

static int i2c_read(int fd, struct device *device, const struct i2c_rdwr_ioctl_data *data) {
  const struct i2c_msg *ask = data->msgs, *reply = data->msgs + 1;
  if (data->nmsgs != 2 || ask->flags || ask->len != 1 || reply->flags != I2C_M_RD) {
    return refuse(EINVAL);
  }
  if (is_broken(device) || ask->addr != I2C_ADDRESS || reply->addr != I2C_ADDRESS) {
    return refuse(EREMOTEIO);
  }
  return pread(fd, reply->buf, reply->len, ask->buf[0]) == reply->len ? 2 : refuse(EIO);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  struct device *device = device_of(fd);
  if (!device) return REAL(ioctl)(fd, request, argument);
  /* The kernel takes the request as 32 bits, and Pi4J counts on that. */
  switch ((uint32_t) request) {
    case SPI_IOC_RD_MODE32:
      *(uint32_t *) argument = device->mode;
      return 0;
    case SPI_IOC_WR_MODE32:
      device->mode = *(uint32_t *) argument;
      return 0;
    case SPI_IOC_WR_LSB_FIRST:
      device->mode = (device->mode & ~SPI_LSB_FIRST) | (*(uint8_t *) argument ? SPI_LSB_FIRST : 0);
      return 0;
    case SPI_IOC_RD_LSB_FIRST:
    case SPI_IOC_RD_BITS_PER_WORD:
    case SPI_IOC_RD_MAX_SPEED_HZ:
    case SPI_IOC_WR_BITS_PER_WORD:
    case SPI_IOC_WR_MAX_SPEED_HZ:
      return 0; /* Each transfer carries its own, which is what the log shows. */
    case SPI_IOC_MESSAGE(1):
      return spi_transfer(device, argument);
    case I2C_SLAVE:
      device->address = (uintptr_t) argument;
      return 0;
    case I2C_RDWR:
      return i2c_read(fd, device, argument);
    default:
      return refuse(ENOTTY);
  }
}

ssize_t write(int fd, const void *buffer, size_t length) {
  struct device *device = device_of(fd);
  if (!device) return REAL(write)(fd, buffer, length);
  if (length != 2) return refuse(EINVAL);
  if (is_broken(device) || device->address != I2C_ADDRESS) return refuse(EREMOTEIO);
  const uint8_t *bytes = buffer;
  note(device, "write: %02X %02X", bytes[0], bytes[1]);
  return length;
}

int open64(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  mode_t mode = va_arg(rest, mode_t);
  va_end(rest);
  char buffer[PATH_MAX];
  int fd = REAL(open64)(moved(buffer, path), flags, mode);
  if (fd >= 0 && fd < DESCRIPTORS && is_bus(path)) {
    opened[fd] = device_named(path + strlen("/dev/"));
    note(opened[fd], "opened");
  }
  return fd;
}

int open(const char *path, int flags, ...) __attribute__((alias("open64")));

int close(int fd) {
  struct device *device = device_of(fd);
  if (device) {
    opened[fd] = NULL;
    note(device, "closed");
  }
  return REAL(close)(fd);
}

int access(const char *path, int mode) {
  char buffer[PATH_MAX];
  return REAL(access)(moved(buffer, path), mode);
}

int stat64(const char *path, struct stat64 *status) {
  char buffer[PATH_MAX];
  return REAL(stat64)(moved(buffer, path), status);
}

/* What a JVM that was built against glibc before 2.33 calls instead. */
int __xstat64(int version, const char *path, struct stat64 *status) {
  (void) version;
  return stat64(path, status);
}
