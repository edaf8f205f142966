package org.dyck.web;

import java.io.File;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles {@link Worker} to JavaScript. The build runs it in a JVM with flags of its own. */
public final class WorkerCompiler {
  private WorkerCompiler() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws TeaVMToolException {
    File target = new File(args[0]).getAbsoluteFile();
    TeaVMTool tool = new TeaVMTool();
    tool.setMainClass(Worker.class.getName());
    tool.setTargetDirectory(target.getParentFile());
    tool.setTargetFileName(target.getName());
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setObfuscated(true);
    // Without it, an index outside an array would not throw as it does on the JVM.
    tool.setStrict(true);
    tool.generate();
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(),
        tool.getProblemProvider(),
        new ConsoleTeaVMToolLog(false));
    System.exit(tool.getProblemProvider().getSevereProblems().isEmpty() ? 0 : 1);
  }
}
