package org.leeway.install.internal;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The p2 calls that add units to the running product. */
final class Provisioning {
  private static final int MOST_REASONS = 6;

  private final IProvisioningAgent agent;
  private final IProfile profile;

  private Provisioning(IProvisioningAgent agent, IProfile profile) {
    this.agent = agent;
    this.profile = profile;
  }

  static Provisioning ofRunningProduct() throws InstallException {
    // p2 offers its agent once a class of its core bundle has been loaded, as this one now is.
    BundleContext context = FrameworkUtil.getBundle(IProvisioningAgent.class).getBundleContext();
    ServiceReference<IProvisioningAgent> reference =
        context == null ? null : context.getServiceReference(IProvisioningAgent.class);
    if (context != null && reference != null) {
      IProvisioningAgent agent = context.getService(reference);
      IProfile profile = agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
      if (profile != null) {
        return new Provisioning(agent, profile);
      }
    }
    throw InstallException.ofInstallation(
        "This copy of Leeway has lost its p2 folder, and so cannot install. Unpack it afresh.");
  }

  /** For a process with no window, in which p2's dialogs cannot open. */
  void askNobody() {
    agent.registerService(UIServices.SERVICE_NAME, new Consent());
  }

  IProfile profile() {
    return profile;
  }

  /** What the sites offer. */
  IQueryable<IInstallableUnit> read(List<URI> sites, IProgressMonitor monitor)
      throws InstallException {
    SubMonitor progress = SubMonitor.convert(monitor, sites.size());
    IMetadataRepositoryManager manager = agent.getService(IMetadataRepositoryManager.class);
    List<IQueryable<IInstallableUnit>> contents = new ArrayList<>();
    for (URI site : sites) {
      try {
        // A site that failed earlier in this process would otherwise not be tried again.
        contents.add(
            manager.contains(site)
                ? manager.refreshRepository(site, progress.split(1))
                : manager.loadRepository(site, progress.split(1)));
      } catch (ProvisionException failure) {
        throw InstallException.ofSite(
            site
                + " cannot be read as a p2 site. Check the address and the connection."
                + reasons(failure.getStatus()));
      }
    }
    return QueryUtil.compoundQueryable(contents);
  }

  void install(List<IInstallableUnit> units, List<URI> sites, IProgressMonitor monitor)
      throws InstallException {
    SubMonitor progress = SubMonitor.convert(monitor, 5);
    ProvisioningContext context = new ProvisioningContext(agent);
    context.setMetadataRepositories(sites.toArray(URI[]::new));
    context.setArtifactRepositories(sites.toArray(URI[]::new));
    context.setProperty(ProvisioningContext.FOLLOW_REPOSITORY_REFERENCES, "false");
    IPlanner planner = agent.getService(IPlanner.class);
    IProfileChangeRequest request = planner.createChangeRequest(profile);
    for (IInstallableUnit unit : units) {
      request.add(unit);
      request.setInstallableUnitProfileProperty(unit, IProfile.PROP_PROFILE_ROOT_IU, "true");
    }
    IProvisioningPlan plan = planner.getProvisioningPlan(request, context, progress.split(1));
    if (hasFailed(plan.getStatus())) {
      throw InstallException.ofSite(
          "Sirius needs something that is not on the sites, or that does not fit this Leeway. Add"
              + " a site that has it."
              + reasons(plan.getStatus()));
    }
    IStatus done = agent.getService(IEngine.class).perform(plan, progress.split(4));
    if (hasFailed(done)) {
      throw InstallException.ofInstallation(
          "Sirius was not installed, and Leeway is as it was. Check the site, and that you may"
              + " write to Leeway's folder."
              + reasons(done));
    }
  }

  private static boolean hasFailed(IStatus status) {
    if (status.matches(IStatus.CANCEL)) {
      throw new OperationCanceledException();
    }
    return status.matches(IStatus.ERROR);
  }

  private static String reasons(IStatus status) {
    return leaves(status)
        .map(leaf -> Objects.toString(leaf.getMessage(), "").strip())
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(MOST_REASONS)
        .map(text -> "\n  " + text)
        .collect(Collectors.joining());
  }

  private static Stream<IStatus> leaves(IStatus status) {
    return status.getChildren().length == 0
        ? Stream.of(status).filter(leaf -> !leaf.isOK())
        : Stream.of(status.getChildren()).flatMap(Provisioning::leaves);
  }
}
