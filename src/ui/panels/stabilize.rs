//! The Stabilize tab: the algorithm and its result.

use super::super::Page;
use super::super::story_controls::repair_switch;
use super::super::widgets::{button, choice, disclosure, facts, heading, segmented, select};
use super::{algorithm, compare, proof, pruning};
use crate::analysis::Analysis;
use crate::game::number;
use crate::session::Session;
use crate::story::{Mode, Pace, Remedy};
use crate::words;
use yew::prelude::*;

/// The list of cycles offers this many at most; the timeline and the keys reach the rest.
const LISTED_CYCLES: usize = 1000;

pub fn panel(page: &Page) -> Html {
    let session = &page.session;
    let Some(analysis) = session.analysis() else { return repair_switch(page) };
    if session.mode == Mode::Proof {
        return proof::panel(page, analysis);
    }
    let comparing = session.comparing && !analysis.is_stable();
    html! {
        <>
            {repair_switch(page)}
            {pruning(session)}
            if !comparing { {algorithm(page, "Algorithm")}{heading("Result")}{facts(&result(session, analysis))} }
            if !analysis.is_stable() { {disclosure("Compare with the exact stabilizers", comparing, page.act(move |session| session.compare(!comparing)))} }
            if comparing { {compare::table(page, analysis)} }
            {compare::figure_slider(page)}
            <p class="checked">{"✓ Checked in exact arithmetic. "}{button("link", "Show the proof", page.act(|session| session.set_mode(Mode::Proof)))}</p>
            if session.cure().is_some() { {button("wide", "Apply this repair", page.act(Session::apply))} }
            if comparing { {algorithm(page, "Algorithm")} }
            if analysis.gamma() > 1 && !session.mode.shows_one_repair() && session.story.steps.len() > 1 { {cycles(page, analysis)} }
        </>
    }
}

fn result(session: &Session, analysis: &Analysis) -> Vec<(&'static str, String)> {
    let (game, stabilization) = (&session.document.game, &analysis.stabilization);
    let nu = game.pretty(analysis.best.value);
    let Some(cure) = session.cure() else {
        return vec![
            ("Whole deals, ν", nu),
            ("Fractional deals, ν_f", game.pretty(stabilization.fractional.value)),
            ("Odd cycles, γ", analysis.gamma().to_string()),
        ];
    };
    let kept = ("Value kept", format!("{} of {nu}", game.pretty(cure.after.value)));
    if session.mode == Mode::Repair(Remedy::Capacity) {
        let from = stabilization
            .by_capacity
            .vertices
            .get(..analysis.gamma())
            .filter(|chosen| chosen.len() <= 2)
            .map(|chosen| format!(", from {}", words::players(game, chosen)));
        let guarantee = game.pretty_number(&(game.number(analysis.best.value) * number::ratio(2, 3)));
        let taken = cure.size(game) + &from.unwrap_or_default();
        return vec![
            ("Capacity taken", taken),
            ("Fewest possible", format!("yes, γ = {}", analysis.gamma())),
            kept,
            ("Value guaranteed", format!("at least {guarantee}")),
        ];
    }
    let mut rows = vec![("Repair", cure.size(game)), kept];
    if session.mode.goal().is_none() {
        rows.insert(1, ("Before pruning", words::count(stabilization.by_edges.edges.len(), "edge")));
        rows.insert(2, ("Any repair needs", format!("at least {}", stabilization.edge_lower_bound)));
    }
    rows
}

fn cycles(page: &Page, analysis: &Analysis) -> Html {
    let (session, cycles) = (&page.session, &analysis.stabilization.fractional.cycles);
    let name = |(index, cycle): (usize, &crate::answer::OddCycle)| {
        format!("{}: {}", words::cycle_name(index), words::route(&session.document.game, &cycle.vertices))
    };
    let options: Vec<_> = ["Choose a cycle".into()]
        .into_iter()
        .chain(cycles.iter().enumerate().take(LISTED_CYCLES).map(name))
        .collect();
    let current =
        session.story.steps.get(session.step).and_then(|step| step.cycle).map_or(0, |index| index + 1);
    let jump = page.on(|session, option: usize| {
        session.set_pace(Pace::OneByOne);
        if let Some(step) =
            session.story.steps.iter().position(|step| step.cycle.is_some_and(|index| index + 1 == option))
        {
            session.go_to(step);
        }
    });
    let pace = |label, pace| {
        choice(label, session.choices.pace == pace, page.act(move |session| session.set_pace(pace)))
    };
    html! {
        <>
            {heading(&words::count(cycles.len(), "odd cycle"))}
            {segmented("Pace", vec![pace("One by one", Pace::OneByOne), pace("All at once", Pace::AllAtOnce)])}
            {select("Go to", &options, current, jump)}
        </>
    }
}
