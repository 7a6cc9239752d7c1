package org.alidade.simulator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Outside;

/** Work that brings about every topic and every command, for the office to hear. */
abstract class Traffic extends SerialSession {
  private static final String GRID = "crs = 'EPSG:25832'";
  private static final Mark POLE = new Mark("pole", 691_014.8, 5_334_018.9, 520.7);
  private static final List<String> SCENARIOS =
      List.of("setups", "stake-out", "traverse-closed", "traverse-linked");

  void runTheExamples() throws IOException {
    for (String scenario : SCENARIOS) {
      simulate(scenario, "type = 'sensor-head'", GRID);
    }
    commandAHead();
    simulate("amateur-head", "type = 'sensor-head'", GRID);
    simulate("network", "type = 'sensor-head'", GRID);
    simulate("mending", "type = 'sensor-head'", "crs = 'EPSG:2263'");
    simulate("sets-of-angles", "type = 'geocom'\nport = '/dev/ttyUSB0'", GRID);
    String profile =
        Files.readString(Outside.root().resolve("device-config/profiles/monitoring.toml"))
            .replace(":1883", ":" + broker.port())
            .replaceFirst("(?m)^id = .*", "id = 'ts-01'");
    simulate("monitoring", Device.write(configOf("monitoring"), profile));
  }

  void commandARobot() throws IOException {
    start("geocom", "");
    refused("'op':'stake_show'", "Send stake first");
    closeALoop();
    setUp();
    turnAndMeasure();
    stakeAndCompute();
    mend();
    measureSets();
    monitor();
    done("'op':'create_job','job':'yard','crs':'local','unit':'m','scale':1");
    done("'op':'create_job','job':'road','crs':'EPSG:25832','geoid_separation_m':47");
    done("'op':'open_job','job':'bridge'");
    done("'op':'setup_begin','method':'free','station':'F','instrument_height':1.6");
    done("'op':'jobs'");
    done("'op':'resend','from':1,'to':1");
    crew.awaitDelivery();
    crew.close();
  }

  void sendFromAKeypad() throws IOException {
    start("gsi", "poll = false");
    site.tripod().setUp(S, 1.6);
    site.tripod().aim(P, 2, false);
    cable.operate(instrument -> instrument.record("K1", "PEG", 2));
    cable.skipDelays();
    office.await("observation", any -> true);
    crew.close();
  }

  private void setUp() {
    done(SETUP);
    done("'op':'setup_begin','method':'known','station':'S','instrument_height':1.6");
    site.tripod().aim(B, 1.3, false);
    done("'op':'setup_sight','point':'B','target_height':1.3");
    site.tripod().aim(P, 2, false);
    done("'op':'setup_sight','point':'P','target_height':2");
    done("'op':'setup_drop','point':'P'");
    done("'op':'setup_review'");
    done("'op':'setup_accept'");
    done("'op':'setup_begin','method':'height'");
    done("'op':'setup_cancel'");
    done("'op':'setup','station':'S','instrument_height':1.6,'bearing_deg':36.8699");
    done(SETUP);
    done("'op':'check_backsight'");
  }

  private void turnAndMeasure() {
    site.tripod().place(P, 2);
    done("'op':'target_mode','mode':'prism'");
    done("'op':'turn','point':'P','target_height':2");
    done("'op':'search'");
    done("'op':'fine_adjust'");
    done("'op':'change_face'");
    site.tripod().aim(POLE, 2, false);
    done("'op':'measure','point':'1','code':'PEG','target_height':2");
    done("'op':'measure_next'");
    done("'op':'measure_offset','point':'7','target_height':2,'forward':1,'right':-0.5");
    site.tripod().aim(P, 2, false);
    done("'op':'measure_offset','point':'TREE','base':'P','target_height':2");
    done("'op':'remote_height','base':'P','point':'WIRE'");
  }

  private void stakeAndCompute() {
    done("'op':'stake','from':'S','to':'B','chainage':25,'target_height':2,'turn':false");
    done("'op':'stake_show'");
    site.tripod().aim(POLE, 2, false);
    done("'op':'track','target_height':2");
    office.await("track", track -> track.has("stake"));
    done("'op':'stop'");
    done("'op':'stake_check','target_height':2");
    done("'op':'stake_store','point':'K25','target_height':2");
    done("'op':'stake_end'");
    done("'op':'inverse','from':'S','to':'B'");
    done("'op':'intersect','a':'S','a_grid_distance':30,'b':'B','b_grid_distance':40");
    done("'op':'area','points':['S','B','P']");
    done(
        "'op':'intersect','a':'S','a_grid_distance':30,'b':'B','b_grid_distance':40,"
            + "'point':'X','solution':'left'");
  }

  private void mend() {
    done("'op':'control','point':'D1','easting':691010,'northing':5334005,'kind':'design'");
    done("'op':'correct','point':'1','code':'NAIL'");
    done("'op':'withdraw','point':'2','reason':'twice'");
    done("'op':'correct_setup','instrument_height':1.601");
    done("'op':'points'");
    done("'op':'target','mode':'prism','target_height':2,'prism':'round','prism_constant_mm':0");
    site.tripod().aim(P, 2, false);
    done("'op':'measure','point':'P'");
    done("'op':'correct','point':'P','prism_constant_mm':1,'preview':true");
    done("'op':'control','point':'Q','easting':691011,'northing':5334005");
    done("'op':'undo'");
    done("'op':'target','reset':true");
    done("'op':'correct_setup','setup':1,'instrument_height':1.602");
    done("'op':'recompute'");
  }

  private void closeALoop() {
    Mark one = new Mark("T1", 691_040, 5_334_005, 521);
    Mark two = new Mark("T2", 691_015, 5_333_960, 519);
    done(SETUP);
    measure(one);
    measure(two);
    moveTo(one, S);
    measure(two);
    moveTo(two, one);
    measure(S);
    done("'op':'traverse','stations':['S','T1','T2','S'],'store':true,'force':true");
    done("'op':'triangle','stations':['S','T1','T2'],'store':true");
    done("'op':'adjust','apply':true,'force':true");
  }

  private void measure(Mark mark) {
    site.tripod().aim(mark, 1.3, false);
    done("'op':'measure','point':'" + mark.name() + "','target_height':1.3");
  }

  private void moveTo(Mark station, Mark backsight) {
    site.tripod().setUp(station, 1.6);
    site.tripod().aim(backsight, 1.3, false);
    done(SETUP.replace("'S'", "'" + station.name() + "'").replace("B", backsight.name()));
  }

  private void measureSets() {
    done("'op':'sets_start','sets':2,'targets':[{'point':'B','target_height':1.3}]");
    site.tripod().place(B, 1.3);
    site.tripod().aim(B, 1.3, false);
    done("'op':'sets_sight','point':'B'");
    done("'op':'sets_undo'");
    done("'op':'sets_sight','point':'B'");
    done("'op':'sets_auto'");
    office.await("sets", any -> true);
    done("'op':'sets_show'");
    office.ask("{'id':'finish','op':'sets_finish'}");
    done("'op':'calibrate','force':true");
  }

  private void commandAHead() throws IOException {
    instrument = "type = 'sensor-head'";
    scenario = "";
    tap = board -> board;
    startDevice("EPSG:25832");
    done("'op':'head_begin','procedure':'commission'");
    done("'op':'head_sight'");
    refused("'op':'head_skip'", "every step");
    done("'op':'head_undo'");
    done("'op':'head_show'");
    refused("'op':'head_finish'", "steps still to do");
    crew.close();
  }

  private void monitor() {
    done(SETUP);
    for (Mark prism : List.of(B, P, POLE, new Mark("C", 690_950, 5_333_960, 523))) {
      site.tripod().place(prism, 0);
    }
    done(
        "'op':'control','points':[{'point':'C','easting':690950,'northing':5333960,'height':523},"
            + "{'point':'pole','easting':691014.8,'northing':5334018.9,'height':520.7}]");
    done(
        "'op':'monitor','references':['B','P','C'],'targets':['pole'],'interval_s':3600,"
            + "'threshold':0.003");
    office.await("cycle", any -> true);
    done("'op':'monitor_status'");
    done("'op':'stop'");
  }

  private void simulate(String scenario, String instrument, String job) throws IOException {
    simulate(scenario, Device.config(configOf(scenario), broker.port(), instrument, job));
  }

  private Path configOf(String scenario) throws IOException {
    return Files.createDirectory(folder.resolve(scenario)).resolve("device.toml");
  }

  private static void simulate(String scenario, Path config) {
    String file = "scenarios/" + scenario + ".toml";
    Run.lines("simulate", "--config", config, "--scenario", file, "--rate", 1e6, "--seed", 1);
  }
}
