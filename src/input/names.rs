//! Finds the name that a misspelt one stands for.

/// The name of a model, a preset or an item as the program spells it. Users may write it in any case.
pub fn plain_name(written: &str) -> String {
    written.trim().to_lowercase()
}

/// "; the nearest is `name`", to end a message about the unknown name `wrong`.
pub fn suggest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let wrong = wrong.to_lowercase();
    let likeness = |name: &str| {
        let name = name.to_lowercase();
        // A name given without its group, such as `sigma` for `area.sigma`, is as good as found.
        let last_part = name.rsplit('.').next().unwrap_or(&name);
        let without_group = 0.9 * strsim::normalized_damerau_levenshtein(&wrong, last_part);
        strsim::normalized_damerau_levenshtein(&wrong, &name).max(without_group)
    };
    let rated = known.into_iter().map(|name| (likeness(name), name));
    let nearest = rated.reduce(|best, next| if next.0 > best.0 { next } else { best });
    nearest.map_or_else(String::new, |(_, name)| {
        format!("; the nearest is `{name}`")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typing_errors_and_missing_groups_are_mended() {
        let known = ["seed", "area.range", "area.sigma", "mount.x"];
        assert_eq!(
            suggest("area.rnage", known),
            "; the nearest is `area.range`"
        );
        assert_eq!(suggest("Sigma", known), "; the nearest is `area.sigma`");
        assert_eq!(suggest("x", []), "");
    }
}
