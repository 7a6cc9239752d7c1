package org.alidade.simulator.page;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.simulator.crew.SiteVisitor;
import org.alidade.simulator.live.CrewPlan;
import org.alidade.simulator.live.CrewRunner;
import org.alidade.simulator.scene.Weather;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.survey.station.Mark;
import org.alidade.web.Routes;
import org.alidade.web.WebReply;

/** The routes by which the page acts on the site. Lengths come in the job's unit. */
final class SiteRoutes {
  private static final String PRISM = "the prism";
  private static final double TALLEST = 10;

  private final CrewRunner stage;

  SiteRoutes(CrewRunner stage) {
    this.stage = stage;
  }

  void addTo(Routes routes) {
    add(routes, "/crew", this::crew);
    add(routes, "/aim", this::aim);
    add(routes, "/stand", this::stand);
    add(routes, "/weather", this::weather);
    add(routes, "/knock", order -> visitor().knock());
    add(routes, "/beam", order -> visitor().blockBeam(order.bool("on", true)));
    add(routes, "/cable", order -> visitor().pullCable(order.bool("on", true)));
    add(routes, "/network", this::network);
  }

  private static void add(Routes routes, String path, Consumer<JsonIn> action) {
    routes.post(
        path,
        request -> {
          action.accept(request.json());
          return WebReply.json(out -> out.bool("ok", true));
        });
  }

  private void crew(JsonIn order) {
    if (order.bool("paused", true)) {
      visitor().takeOver();
    } else {
      visitor().handBack();
    }
  }

  private void network(JsonIn order) {
    if (order.bool("on", true)) {
      stage.network().cut();
    } else {
      stage.network().restore();
    }
  }

  private void aim(JsonIn order) {
    visitor().aim(mark(order));
  }

  private void stand(JsonIn order) {
    visitor().stand(mark(order), metres(within(order, "instrument_height", 0, TALLEST)));
  }

  private void weather(JsonIn order) {
    Weather air =
        new Weather(
            within(order, "temperature_c", -40, 60),
            within(order, "pressure_hpa", 500, 1100),
            within(order, "humidity_percent", 0, 100));
    outing().site().tripod().setWeather(air);
  }

  /** A mark by its name or its place in a list, or any spot on the ground. */
  private Mark mark(JsonIn order) {
    CrewPlan outing = outing();
    if (order.has("easting")) {
      return outing
          .site()
          .ground(PRISM, metres(order.number("easting")), metres(order.number("northing")));
    }
    List<Mark> targets = outing.targets().stream().map(SiteTarget::mark).toList();
    if (order.has("index")) {
      List<Mark> list = order.text("list").equals("control") ? outing.control() : targets;
      return list.get((int) within(order, "index", 0, list.size() - 1));
    }
    String name = order.text("name").strip();
    return Stream.concat(outing.control().stream(), targets.stream())
        .filter(mark -> mark.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("The site has no mark " + name + ". Pick one from the list"));
  }

  private static double within(JsonIn order, String name, double least, double most) {
    double value = order.number(name);
    if (!(value >= least && value <= most)) {
      throw new InputException(name + " must be from " + least + " to " + most);
    }
    return value;
  }

  private double metres(double length) {
    return length * outing().settings().job().frame().unit().metres();
  }

  private CrewPlan outing() {
    return stage.shift().outing();
  }

  private SiteVisitor visitor() {
    return stage.shift().crew().visitor();
  }
}
