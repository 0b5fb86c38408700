package net.minecraft.client.main;

import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Stands in for the game, for authlib-injector and for a loader's processor, on real Java. */
public class Main {
  private static String root;

  public static void premain(String server) {
    root = server;
  }

  public static void main(String[] given) throws Exception {
    List<String> args = List.of(given);
    if (args.contains("--apply")) {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(Path.of(after(args, "--output"))))) {
        zip.putNextEntry(new ZipEntry("patched"));
        zip.write(Files.readAllBytes(Path.of(after(args, "--apply"))));
      }
      return;
    }
    if (Files.exists(Path.of("crash"))) {
      System.out.println("\u00fcbersprungen \u6d4b\u8bd5");
      System.err.write(new byte[] {'c', 'a', 'f', (byte) 0xe9, '\n'});
      System.err.flush();
      Runtime.getRuntime().halt(0xC0000005);
    }
    HttpURLConnection join =
        (HttpURLConnection) URI.create(root + "/sessionserver/session/minecraft/join").toURL().openConnection();
    join.setDoOutput(true);
    join.setRequestProperty("Content-Type", "application/json");
    String body = "{\"accessToken\":\"%s\",\"selectedProfile\":\"%s\",\"serverId\":\"1\"}";
    join.getOutputStream().write(String.format(body, after(args, "--accessToken"), after(args, "--uuid")).getBytes());
    Files.writeString(Path.of("joined"), after(args, "--username") + " " + join.getResponseCode());
    while (Files.exists(Path.of("stay"))) Thread.sleep(100);
  }

  private static String after(List<String> args, String flag) {
    return args.get(args.indexOf(flag) + 1);
  }
}
