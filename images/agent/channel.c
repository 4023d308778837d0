/*
 * Messages to and from the host, over one I/O port for each channel. The host holds the queues and the guest
 * pulls when it is ready, so nothing is dropped, and no script has a descriptor that leads here.
 */
#include "agent.h"
#include <sys/io.h>

enum { FIRST_PORT = 0x5000, CLOCK_PORT = FIRST_PORT - 4, HEADER_WORDS = 6 };

static int port;

static void read_words(int port, void *to, uint32_t count) {
  __asm__ volatile("rep; insl" : "+D"(to), "+c"(count) : "d"(port) : "memory");
}

static void write_words(const void *from, uint32_t count) {
  __asm__ volatile("rep; outsl" : "+S"(from), "+c"(count) : "d"(port) : "memory");
}

void channel_open(int number) {
  must(iopl(3), "iopl");
  port = FIRST_PORT + 4 * number;
}

/* Returns 0 when nothing waits. Otherwise the caller frees the payload. */
int channel_receive(struct message *message) {
  read_words(port, &message->type, 1);
  if (!message->type) return 0;
  read_words(port, &message->a, HEADER_WORDS - 1);
  message->payload = malloc(message->length + 4);
  must(message->payload ? 0 : -1, "malloc");
  read_words(port, message->payload, (message->length + 3) / 4);
  message->payload[message->length] = 0;
  return 1;
}

void channel_send(enum event type, uint32_t a, uint32_t b, uint32_t c, uint32_t d, const void *payload,
                  uint32_t length) {
  uint32_t header[HEADER_WORDS] = {type, a, b, c, d, length}, last_word = 0;
  write_words(header, HEADER_WORDS);
  write_words(payload, length / 4);
  if (length % 4 == 0) return;
  memcpy(&last_word, (const char *)payload + length / 4 * 4, length % 4);
  write_words(&last_word, 1);
}

/* Every command gets one reply, in order. `result` is a system call's: negative, with errno set, on failure. */
void reply(int result) {
  channel_send(REPLY, result < 0 ? errno : 0, 0, 0, 0, NULL, 0);
}

/* Read from a port, since a time sent in a message would be stale by however long the message waited. */
struct timespec read_host_clock(void) {
  uint32_t words[2];
  read_words(CLOCK_PORT, words, 2);
  return (struct timespec){.tv_sec = words[0], .tv_nsec = words[1] * 1000000};
}
