//! The marks of a class for an assignment. Each student's problems are made again from their name.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::assignment::{Assignment, HandedAnswers};
use super::find::{Reply, replies};
use super::{Attendance, messages, student_of};
use crate::exercise::{Answers, MarkedQuestion, name_key};
use crate::schedule::{Sheet, to_csv};
use crate::sorting::Arrange;
use crate::{Error, Link, Message};

const MOST_TROUBLES: usize = 5;

#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Gradebook {
    pub columns: Vec<GradedQuestion>,
    pub out_of: usize,
    pub rows: Vec<Grade>,
    /// The questions that most students got wrong, worst first. Only each student's last link counts.
    pub troubles: Vec<Trouble>,
    pub attendance: Attendance,
}

#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct GradedQuestion {
    /// Its topic, or `own`.
    pub problem: &'static str,
    pub id: String,
    /// Its place in that problem, from 1.
    pub number: usize,
    /// As the first student was asked it.
    pub words: Message,
    pub marks: usize,
}

/// What one returned link is worth.
#[derive(Debug, Default, Serialize, Tsify)]
#[non_exhaustive]
pub struct Grade {
    pub name: String,
    /// Which of the texts the link was in, from 0, and its line there, from 1.
    pub text: usize,
    pub line: usize,
    /// Null if the link cannot be marked.
    pub total: Option<usize>,
    /// For each column, if there is a total.
    pub marks: Vec<usize>,
    pub remarks: Vec<Message>,
    /// The link's fragment, if there is a total.
    pub(crate) fragment: Option<String>,
    /// For each column, its likely mistakes.
    #[serde(skip)]
    mistakes: Vec<Vec<Message>>,
}

#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Trouble {
    /// From 0.
    pub column: usize,
    /// How many lost a mark there, and out of how many.
    pub students: usize,
    pub among: usize,
    /// The likely mistake that most of them made, and how many did.
    pub mistake: Option<(Message, usize)>,
}

impl Assignment {
    /// Marks every link in `texts`. Nothing that a link says of its own worth is read. `class` may list the students.
    pub fn mark(&self, texts: &[String], class: &str) -> Result<Gradebook, Error> {
        let mut rows: Vec<Grade> = replies(texts)?.into_iter().map(|reply| self.grade(reply)).collect();
        let mut latest = BTreeMap::new();
        for (place, row) in rows.iter_mut().enumerate().filter(|(_, row)| row.total.is_some()) {
            row.remarks.extend(latest.insert(name_key(&row.name), place).map(|_| messages::same_name()));
        }
        let counted: Vec<&Grade> = latest.values().map(|place| &rows[*place]).collect();
        let columns = self.columns(rows.iter().find(|row| row.total.is_some()).map_or("", |row| &row.name));
        let mut troubles: Vec<Trouble> = columns
            .iter()
            .enumerate()
            .filter_map(|(column, asked)| trouble(column, asked.marks, &counted))
            .collect();
        troubles.arrange_by_key(|trouble| std::cmp::Reverse(trouble.students));
        troubles.truncate(MOST_TROUBLES);
        let attendance =
            Attendance::new(class, &counted.iter().map(|row| row.name.clone()).collect::<Vec<_>>());
        let out_of = columns.iter().map(|column| column.marks).sum();
        Ok(Gradebook { columns, out_of, rows, troubles, attendance })
    }

    fn columns(&self, student: &str) -> Vec<GradedQuestion> {
        let mut columns = Vec::new();
        for (problem, exercise) in self.exercises(student) {
            columns.extend(exercise.questions().into_iter().zip(1..).map(|(question, number)| {
                GradedQuestion {
                    problem,
                    id: question.id,
                    number,
                    words: question.words,
                    marks: question.marks,
                }
            }));
        }
        columns
    }

    fn grade(&self, Reply { text, line, fragment, link }: Reply) -> Grade {
        let name = link.as_ref().map(student_of).unwrap_or_default();
        let mut grade = Grade { name, text, line, ..Grade::default() };
        match link.and_then(|link| self.marked(&link, &grade.name)) {
            Ok(marked) => {
                grade.marks = marked.iter().map(MarkedQuestion::marks).collect();
                (grade.total, grade.fragment) = (Some(grade.marks.iter().sum()), Some(fragment));
                let remarks =
                    |one: MarkedQuestion| one.steps.into_iter().filter_map(|step| step.remark).collect();
                grade.mistakes = marked.into_iter().map(remarks).collect();
            }
            Err(reason) => grade.remarks.push(reason),
        }
        grade
    }

    fn marked(&self, link: &Link, student: &str) -> Result<Vec<MarkedQuestion>, Message> {
        if !self.is_in(link) {
            return Err(messages::other_assignment());
        }
        let answers =
            HandedAnswers::deserialize(&link.view["answers"]).ok().filter(|_| !name_key(student).is_empty());
        let (answers, blank) = (answers.ok_or_else(messages::no_answers)?, Answers::new());
        let exercises = self.exercises(student).into_iter();
        Ok(exercises
            .flat_map(|(name, exercise)| exercise.mark(answers.get(name).unwrap_or(&blank)))
            .collect())
    }
}

fn trouble(column: usize, marks: usize, rows: &[&Grade]) -> Option<Trouble> {
    let students = rows.iter().filter(|row| row.marks[column] < marks).count();
    let mut counts: BTreeMap<&str, (&Message, usize)> = BTreeMap::new();
    for own in rows.iter().map(|row| &row.mistakes[column]) {
        // One with arguments speaks of one student's own problem.
        let mut seen = BTreeSet::new();
        for mistake in
            own.iter().filter(|mistake| mistake.arguments.is_empty() && seen.insert(&*mistake.code))
        {
            counts.entry(&mistake.code).or_insert((mistake, 0)).1 += 1;
        }
    }
    let mistake =
        counts.into_values().max_by_key(|(_, count)| *count).map(|(mistake, count)| (mistake.clone(), count));
    (students > 0).then_some(Trouble { column, students, among: rows.len(), mistake })
}

impl Gradebook {
    /// A row for each link, and then one for each student who is missing. `say` puts a remark into the reader's language.
    pub fn csv(&self, say: &dyn Fn(&Message) -> String) -> String {
        let questions = self.columns.iter().map(|column| format!("{}.{}", column.problem, column.id));
        let header =
            Sheet::header("name total out_of").into_iter().chain(questions).chain(["remarks".to_owned()]);
        let cell = |marks: Option<&usize>| marks.map(usize::to_string).unwrap_or_default();
        let row = |grade: &Grade| {
            let mut row = vec![grade.name.clone(), cell(grade.total.as_ref()), self.out_of.to_string()];
            row.extend((0..self.columns.len()).map(|column| cell(grade.marks.get(column))));
            row.push(grade.remarks.iter().map(say).collect::<Vec<_>>().join(" "));
            row
        };
        let absent = |name: &String| Grade {
            name: name.clone(),
            remarks: vec![messages::missing()],
            ..Grade::default()
        };
        let missing = self.attendance.missing.iter().map(|name| row(&absent(name)));
        let rows: Vec<_> =
            [header.collect()].into_iter().chain(self.rows.iter().map(row)).chain(missing).collect();
        to_csv(&rows)
    }
}
