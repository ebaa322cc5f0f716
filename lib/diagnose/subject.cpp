#include "diagnose/subject.hpp"

#include <algorithm>

#include "external/batcher.hpp"
#include "run/builtin.hpp"

namespace tenua::diagnose {
namespace {

constexpr double least_hasty_seconds = 0.15;

void take_reply(Record& record, const Question& question, Trial& trial) {
  Text text;
  if (record.problem().is_syntactic()) {
    record.writer().write_answer(record.problem(), question.answer, text);
  } else {
    record.writer().write_set(record.problem(), question.set, text);
  }
  const Exchange& exchange = question.exchange;
  trial.answer = text.str();
  trial.trouble = exchange.trouble;
  trial.last_words = telling_line(exchange.errors);
  trial.advice = exchange.advice;
  trial.follows_leak = exchange.follows_leak;
}

class TrialBatch final : public Batch {
 public:
  TrialBatch(std::span<const std::string> problems, Record& record)
      : problems_(problems), record_(record) {}

  Question* open(std::size_t index) override {
    if (index >= problems_.size()) return nullptr;
    record_.read(problems_[index]);
    question_.problem = &record_.problem();
    return &question_;
  }
  // No answer is doubted here, since each fault is tried again anyway.
  bool close(std::size_t index, Question& question) override {
    trials.resize(index + 1);
    trials[index].problem = problems_[index];
    take_reply(record_, question, trials[index]);
    return true;
  }

  std::vector<Trial> trials;

 private:
  std::span<const std::string> problems_;
  Record& record_;
  Question question_;
};

}  // namespace

Subject::Subject(const TestOptions& options, Timer& timer, Reporter& reporter)
    : options_(options),
      timer_(timer),
      patient_(options.patient_seconds()),
      session_(std::make_shared<std::vector<std::string>>()),
      sends_batches_(options.algorithm == nullptr && options.program.sends_sentinels &&
                     options.program.one_shot == OneShot::no),
      program_options_(options.program) {
  program_options_.channel.must_stop = [this] { return timer_.must_stop(); };
  program_options_.sends_sentinels = false;
  program_options_.timeout = patient_;
  program_options_.start_timeout = options.start_seconds();
  program_options_.greeting_timeout = options.start_timeout || options.program.adapter != nullptr
                                          ? options.start_seconds()
                                          : options.long_seconds();
  program_options_.on_warning = [this](const std::string& sentence) {
    constexpr std::size_t most = 3;
    if (warnings_.size() < most && std::ranges::count(warnings_, sentence) == 0)
      warnings_.push_back(sentence);
  };
  if (options.algorithm == nullptr) return;
  run_.no_time = true;
  run_.rational = options.check.rational;
  run_.max_memory = options.program.channel.max_memory;
  run_.max_answer = options.program.channel.max_line;
  run_.timeout = patient_;
  solver_ = builtin_entry(*options.algorithm).make({run_, watchdog_.emplace(patient_), reporter});
}

// Nothing is left to learn from the way it ends, so it is not waited for.
Subject::~Subject() {
  if (program_) program_->restart();
}

double Subject::hasty() const {
  const double factor = options_.program.one_shot == OneShot::no ? 50 : 5;
  return std::min(patient_, least_hasty_seconds + factor * usual_seconds_);
}

double Subject::brisk() const { return has_failed_ ? std::min(patient_, 0.5 + hasty()) : patient_; }

void Subject::restart() {
  if (session_->empty()) return;
  if (program_) program_->restart();
  session_ = std::make_shared<std::vector<std::string>>();
}

void Subject::measure_costs(bool measures) {
  run_.steps = program_options_.measures_cpu = measures;
  restart();
  if (program_) program_->set_measures_cpu(measures);
}

Program& Subject::program() {
  if (!program_) program_.emplace(program_options_);
  return *program_;
}

// The checker heeds only its own limit, which is on processor time.
CheckOptions Subject::check() const {
  CheckOptions check = options_.check;
  check.seconds = std::clamp(timer_.left() / 8, 0.01, check.seconds);
  return check;
}

void Subject::ask_program(Trial& trial) {
  program().set_timeout(trial.allowed);
  Question question{&record_.problem()};
  program_->ask(question);
  take_reply(record_, question, trial);
  const Exchange& exchange = question.exchange;
  trial.cost = static_cast<double>(exchange.cpu_ns.value_or(0)) / 1e9;
  if (!exchange.trouble.empty() || program_options_.measures_cpu) return;
  const double seconds = static_cast<double>(exchange.ns) / 1e9;
  usual_seconds_ += (seconds - usual_seconds_) / (usual_seconds_ > 0 ? 16 : 1);
}

void Subject::ask_algorithm(Trial& trial) {
  if (!record_.problem().is_syntactic()) {
    const std::string why = solver_->refusal(record_.problem());
    if (!why.empty()) throw ProgramError(why);
  }
  Text answer;
  Text trace;
  Figures figures;
  solver_->answer(record_, answer, trace, figures);
  trial.answer = answer.str();
  trial.cost = static_cast<double>(figures.steps.value_or(0));
}

Trial Subject::ask_within(const std::string& problem, double seconds) {
  if (timer_.must_stop()) throw Interrupted();
  Trial trial;
  trial.problem = problem;
  trial.allowed = solver_ ? patient_ : seconds;
  trial.session = session_;
  trial.position = session_->size();
  session_->push_back(problem);
  record_.read(problem);
  const double start = timer_.now();
  if (solver_) {
    ask_algorithm(trial);
  } else {
    ask_program(trial);
  }
  // Trouble ends a process, and so its history.
  if (!trial.trouble.empty() || trial.follows_leak || options_.program.one_shot != OneShot::no)
    restart();
  judge(trial, check(), record_);
  trial.seconds = timer_.now() - start;
  trial.is_hasty =
      !solver_ && trial.shows(symptom::timeout) && seconds < options_.patient_seconds(problem);
  return trial;
}

Trial Subject::ask_patiently(const std::string& problem) {
  // Some time must remain for the rest.
  const double most = std::max(patient_, 0.6 * timer_.left());
  return ask_within(problem, std::min(options_.patient_seconds(problem), most));
}

Trial Subject::ask(const std::string& problem) {
  // Its batch has waited for it in vain already.
  const bool has_waited = mishap_ && mishap_->shows(symptom::timeout) && !mishap_->is_hasty &&
                          mishap_->problem == problem;
  const bool is_hasty = has_hung_ || has_waited;
  Trial trial = is_hasty || has_failed_ ? ask_within(problem, is_hasty ? hasty() : brisk())
                                        : ask_patiently(problem);
  if (has_waited && trial.shows(symptom::timeout)) {
    has_hung_ = true;
    trial.allowed = patient_;
    trial.is_hasty = false;
  }
  is_slow_ = is_slow_ || (trial.shows(symptom::timeout) && is_large(problem));
  if (mishap_ && (pairs_of_mishap_ > 0 || has_waited)) {
    if (pairs_of_mishap_ > 0) --pairs_of_mishap_;
    const bool is_explained =
        mishap_->shows(symptom::garbled) ? trial.fails() : trial.shows(symptom::silent);
    if (is_explained) mishap_.reset();
  }
  return trial;
}

// None if there was no batch, or it does not count.
std::vector<Trial> Subject::ask_batch(std::span<const std::string> problems) {
  if (timer_.must_stop()) throw Interrupted();
  TrialBatch batch(problems, record_);
  const double allowed = brisk();
  program().set_timeout(allowed);
  const std::size_t sent = program_->try_batch(batch);
  for (Trial& trial : batch.trials) {
    trial.allowed = allowed;
    trial.session = session_;
    trial.position = session_->size();
    session_->push_back(trial.problem);
    judge(trial, check(), record_);
    if (trial.shows(symptom::silent | symptom::garbled)) {
      // In a batch, nobody can tell which pair a death or a line of standard error belongs to.
      trial.was_in_batch = true;
      is_slow_ = trial.shows(symptom::timeout) && is_large(trial.problem);
      trial.is_hasty =
          trial.shows(symptom::timeout) && allowed < options_.patient_seconds(trial.problem);
      mishap_ = std::move(trial);
      pairs_of_mishap_ = sent;
      sends_batches_ = false;
      restart();
      return {};
    }
    if (timer_.must_stop()) throw Interrupted();
  }
  return std::move(batch.trials);
}

std::vector<Trial> Subject::ask_some(std::span<const std::string> problems) {
  // A set can take long to check, and all of a batch is checked at once.
  constexpr std::size_t most_sets = 32;
  if (!options_.record.theory.empty())
    problems = problems.first(std::min(problems.size(), most_sets));
  std::vector<Trial> trials;
  if (sends_batches_ && !has_hung_) trials = ask_batch(problems);
  if (trials.empty()) trials.push_back(ask(problems.front()));
  return trials;
}

}  // namespace tenua::diagnose
