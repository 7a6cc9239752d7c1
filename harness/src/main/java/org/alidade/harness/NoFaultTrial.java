package org.alidade.harness;

/** No fault at all: if this fails, the other trials say nothing. */
final class NoFaultTrial implements Trial {
  @Override
  public void run(TrialRun bench) throws Exception {
    int broker = bench.broker().port();
    TrialOffice office = new TrialOffice(bench, broker);
    office.start();
    TrialDevice device = new TrialDevice(bench, "ts-01", broker);
    MqttOperator operator = new MqttOperator(bench, device, broker);
    device.start();
    operator.awaitOnline();
    operator.setUp();
    int shots = bench.size(5, 100);
    for (int i = 0; i < shots; i++) {
      operator.measure();
    }
    operator.ledger().audit(device, office);
    bench.figure("confirmed shots", operator.ledger().confirmed());
  }
}
