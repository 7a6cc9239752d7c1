package org.alidade.simulator.geocom;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.alidade.simulator.geocom.RpcCall.Result;

/** What each RPC number does. */
final class RpcProcedures {
  private final Map<Integer, Function<RpcCall, Result>> byNumber = new HashMap<>();

  void answer(int rpc, Function<RpcCall, Result> procedure) {
    byNumber.put(rpc, procedure);
  }

  /** Adds one that has nothing to return. */
  void obey(int rpc, Consumer<RpcCall> procedure) {
    answer(
        rpc,
        call -> {
          procedure.accept(call);
          return Result.of();
        });
  }

  Result run(int rpc, RpcCall call) {
    Function<RpcCall, Result> procedure = byNumber.get(rpc);
    if (procedure == null) {
      throw new RpcCall.Refusal(EmulatedCode.UNKNOWN_RPC);
    }
    return procedure.apply(call);
  }
}
