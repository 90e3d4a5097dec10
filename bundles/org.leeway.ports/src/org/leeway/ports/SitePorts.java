package org.leeway.ports;

import org.leeway.site.SiteModel;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;

/** The port at which a site's long-term model travels. */
public final class SitePorts {
  /** The joint law of wind and waves, by direction sector. */
  public static final PortType<SiteModel> SITE =
      PortType.of("org.leeway.site", "site model", SiteModel.class);

  /** The input of a step that takes one. */
  public static final Input<SiteModel> INPUT =
      Input.of("site", SITE, "The site's joint model of wind and waves.");

  /** The output of a step that gives one. */
  public static final Output<SiteModel> OUTPUT =
      Output.of("site", SITE, "The joint model, with the wind as ten-minute means at the hub.");

  private SitePorts() {}
}
