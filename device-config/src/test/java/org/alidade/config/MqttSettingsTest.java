package org.alidade.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the configuration alone: nothing here connects, or looks a name up. */
class MqttSettingsTest {
  @TempDir Path folder;

  private MqttSettings read(String keys) {
    ConfigTable table = ConfigTable.parse(folder.resolve("device.toml"), keys.replace(";", "\n"));
    MqttSettings settings = MqttSettings.read(table);
    table.finish();
    return settings;
  }

  private String refusal(String keys) {
    StringWriter trace = new StringWriter();
    assertThrows(InputException.class, () -> read(keys)).printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a.invalid", "192.0.2.1", "localhost.invalid", "127.0.0.1.invalid", "[::2]"})
  void plainTcpBeyondLoopbackMustBeAskedFor(String host) {
    String url = "url='tcp://" + host + "'";
    assertTrue(refusal(url).contains("allow_plain_tcp = true"));
    assertEquals(host, read(url + ";allow_plain_tcp=true").url().getHost());
  }

  @ParameterizedTest
  @CsvSource({
    "mqtt://127.9.9.9, tcp://127.9.9.9:1883",
    "MQTTS://a.invalid, ssl://a.invalid:8883",
    "ssl://a.invalid:1, ssl://a.invalid:1"
  })
  void loopbackAndTlsNeedNoSetting(String typed, String url) {
    assertEquals(url, read("url='" + typed + "'").url().toString());
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "url='ssl://me:hunter2@h', settings of their own",
        "url='ssl://h?password=hunter2 x', Illegal character",
        "url=1ssl://me:hunter2@h, not valid TOML",
        "url='ssl://h';password='hunter2', unknown key",
        "url='ssl://h';password=$hunter2, not valid TOML",
        "url='ssl://h';username='u';password_file='hunter2', is missing",
        "url='ssl://h';username='u';password_env='hunter2', not set",
        "url='ssl://h';password_env='PATH', needs a user name",
        "url='ssl://h';key_file='k', needs its certificate",
        "url='ssl://h';ca_file='none.crt', none.crt is missing",
        "url='tcp://localhost';ca_file='ca.crt', Begin it with ssl://"
      })
  void refusesWithoutRepeatingAPassword(String keys, String words) {
    String refusal = refusal(keys);
    assertTrue(refusal.contains(words), refusal);
    assertFalse(refusal.contains("hunter2"), refusal);
  }

  @Test
  void settingsDoNotPrintThePassword() throws IOException {
    Files.writeString(folder.resolve("word"), "hunter2\r\n");
    String text = read("url='ssl://h';username='u';password_file='word'").toString();
    assertTrue(text.contains("u, with a password") && !text.contains("hunter2"), text);
  }
}
