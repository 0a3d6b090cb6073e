package org.heatshed.method.assess.pathway;

import java.io.Serializable;
import org.heatshed.method.assess.model.AssessSettings;
import org.heatshed.method.assess.model.IndividualHeat;

/**
 * One year of a pathway.
 *
 * @param outside the study's heat that is in no tranche
 */
public record PathwayYear(AssessSettings settings, IndividualHeat outside)
    implements Serializable {}
