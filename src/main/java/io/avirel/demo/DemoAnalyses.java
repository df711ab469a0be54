package io.avirel.demo;

import io.avirel.analyses.Analysis;
import io.avirel.analyses.AnalysisFormFiller;
import io.avirel.analyses.AnalysisKind;
import io.avirel.analyses.AnalysisService;
import io.avirel.analyses.models.ChainModel;
import io.avirel.analyses.models.ChannelModel;
import io.avirel.analyses.models.CoincidenceModel;
import io.avirel.analyses.models.SparesModel;
import io.avirel.analyses.models.StatesModel;
import io.avirel.analyses.models.VotingModel;
import io.avirel.platform.web.form.FormBinder;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One analysis of each kind. */
@Singleton
class DemoAnalyses {
  private static final String SYNTHETIC = "Synthetic figures.";

  @Inject AnalysisService analyses;
  @Inject AnalysisFormFiller formFiller;
  @Inject FormBinder binder;

  /** Returns the ids of those about the fleet's own systems. */
  List<Long> enter(DemoSystems systems) {
    add(
        "Three engines at 0.7 of their mean life",
        null,
        "Ovcharov’s example. The paper prints 0.185, from rounding.",
        new CoincidenceModel(
            3,
            2.0,
            0.0,
            IntStream.rangeClosed(1, 3)
                .mapToObj(
                    engine ->
                        new CoincidenceModel.CoincidingSystem("Engine " + engine, 1e-3, 698.0))
                .toList()));
    add(
        "Radar, secondary radar and direction finder",
        null,
        "The channel of Emelyanov and Ivanenko, with synthetic figures.",
        new ChannelModel(
            4.0,
            30.0,
            0.999_999_9,
            null,
            List.of(
                new ChannelModel.Subsystem("Primary radar", 900.0),
                new ChannelModel.Subsystem("Secondary radar", 1_500.0),
                new ChannelModel.Subsystem("Direction finder", 3_000.0))));
    add(
        "A transmitter with a cold standby",
        null,
        SYNTHETIC,
        new ChainModel(
            1.0,
            null,
            20.0,
            List.of(
                new ChainModel.Transition("Main", "Switching", 1e-5, false),
                new ChainModel.Transition("Switching", "Standby", 0.5, false),
                new ChainModel.Transition("Standby", "Main", 0.002, true),
                new ChainModel.Transition("Standby", "Both failed", 2e-5, false),
                new ChainModel.Transition("Both failed", "Standby", 0.002, true)),
            List.of("Switching", "Both failed")));
    add(
        "VHF spares at three stations",
        systems.idOf(DemoSystems.VHF),
        SYNTHETIC,
        new SparesModel(
            20.0,
            0.95,
            7,
            List.of(
                new SparesModel.SparesStation("Main base", 20.0, 0.5),
                new SparesModel.SparesStation("Northern station", 8.0, 3.0),
                new SparesModel.SparesStation("Island station", 4.0, 6.0))));
    long altimeter = systems.idOf(DemoSystems.ALTIMETER);
    return List.of(
        add(
            "States of the radio altimeter",
            altimeter,
            SYNTHETIC,
            binder.bind(formFiller.from(AnalysisKind.STATES, altimeter, ""), StatesModel.class)),
        add(
            "Three radio altimeters",
            altimeter,
            "Synthetic figures: would a third, older altimeter help the low-height warning?",
            new VotingModel(
                2,
                20.0,
                1.0,
                List.of(
                    new VotingModel.Sources("Present altimeters", 2, 0.9999, 0.98, 0.012),
                    new VotingModel.Sources("Older altimeter", 1, 0.998, 0.93, 0.04)))));
  }

  private long add(String name, @Nullable Long systemId, String note, Record model) {
    return analyses.create(Analysis.of(name, systemId, note, model)).id();
  }
}
