package org.leeway.install.internal;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;

/** Installs what Leeway's diagrams need of Sirius into the running product. */
public final class SiriusInstaller {
  private static final List<String> FEATURES =
      List.of(
          "org.eclipse.sirius.runtime.ide.ui.feature.group",
          "org.eclipse.sirius.runtime.aql.feature.group");

  /** The diagram editor, and the interpreter of the viewpoint's expressions. */
  private static final List<String> BUNDLES =
      List.of("org.eclipse.sirius.diagram.ui", "org.eclipse.sirius.common.acceleo.aql");

  /**
   * What an installation came to.
   *
   * @param version the version of Sirius
   * @param changed false if it was there before
   */
  public record Outcome(String version, boolean changed) {}

  private SiriusInstaller() {}

  /** Whether Sirius can be used without a restart. */
  public static boolean isRunning() {
    return BUNDLES.stream().allMatch(name -> Platform.getBundle(name) != null);
  }

  /**
   * Installs Sirius from these sites and no others, for the next start. Either all of it is
   * installed or nothing. No site is contacted if Sirius is there already.
   *
   * @param stages is told a line as each stage starts
   * @throws org.eclipse.core.runtime.OperationCanceledException if the monitor is cancelled
   */
  public static Outcome install(
      List<String> addresses, Consumer<String> stages, IProgressMonitor monitor)
      throws InstallException {
    List<URI> sites = new ArrayList<>();
    for (String address : addresses) {
      sites.add(Sites.parse(address));
    }
    if (isRunning()) {
      return new Outcome(Platform.getBundle(BUNDLES.get(0)).getVersion().toString(), false);
    }
    SubMonitor progress = SubMonitor.convert(monitor, "Installing Sirius", 10);
    Provisioning p2 = Provisioning.ofRunningProduct();
    Optional<List<IInstallableUnit>> awaitingRestart = newest(p2.profile(), FEATURES);
    if (awaitingRestart.isPresent()) {
      return outcome(awaitingRestart.get(), false);
    }
    stages.accept("Reading " + String.join(" and ", addresses));
    List<IInstallableUnit> units =
        newest(p2.read(sites, progress.split(2)), FEATURES)
            .orElseThrow(
                () ->
                    InstallException.ofSite(
                        "Sirius is not on "
                            + String.join(" or ", addresses)
                            + ". Give a site that has "
                            + String.join(" and ", FEATURES)
                            + "."));
    stages.accept("Installing Sirius " + units.get(0).getVersion());
    p2.install(units, sites, progress.split(8));
    return outcome(units, true);
  }

  /** The same with no window, and so with no question whether to trust the sites. */
  public static Outcome installUnattended(List<String> addresses, Consumer<String> stages)
      throws InstallException {
    Provisioning.ofRunningProduct().askNobody();
    return install(addresses, stages, new NullProgressMonitor());
  }

  private static Outcome outcome(List<IInstallableUnit> units, boolean changed) {
    return new Outcome(units.get(0).getVersion().toString(), changed);
  }

  /** The newest unit of each id; empty if one of them is lacking. */
  private static Optional<List<IInstallableUnit>> newest(
      IQueryable<IInstallableUnit> source, List<String> ids) {
    List<IInstallableUnit> units = ids.stream().flatMap(id -> newest(source, id)).toList();
    return units.size() == ids.size() ? Optional.of(units) : Optional.empty();
  }

  private static Stream<IInstallableUnit> newest(IQueryable<IInstallableUnit> source, String id) {
    return source.query(QueryUtil.createIUQuery(id), null).stream()
        .max(IInstallableUnit::compareTo)
        .stream();
  }
}
