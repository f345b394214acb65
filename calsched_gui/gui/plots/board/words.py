"""What the board says about the thing under the pointer."""

from calsched_gui.gui.plots.board.content import BoardContent
from calsched_gui.gui.plots.board.layout import BoardLayout
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.shapes import one_line
from calsched_gui.model.language import tr


class BoardWords:
    def __init__(self, jobs: JobData, content: BoardContent, layout: BoardLayout) -> None:
        assert jobs.schedule.timing is not None
        self._jobs, self._content, self._layout = jobs, content, layout
        self._timing, self._formats = jobs.schedule.timing, jobs.formats

    def job(self, position: int) -> list[str]:
        job, content, formats = self._jobs.schedule.jobs[position], self._content, self._formats
        lines = self._jobs.describe_jobs([position])
        lines.insert(2, self.from_to(content.starts[position], content.ends[position]))
        if job.pin:
            lines.append(tr("Pinned to {time}").format(time=formats.short_moment(job.pin)))
        if delay := self._timing.pin_delays[position]:
            lines.append(tr("Starts {time} after its pin").format(time=formats.duration(delay)))
        if job.due:
            lines.append(tr("Due {time}").format(time=formats.short_moment(job.due)))
        if late := self._timing.late[position]:
            lines.append(tr("{time} late").format(time=formats.rough_duration(late)))
        return lines

    def changeover(self, position: int) -> list[str]:
        title = tr("Changeover before job {job}: {time}")
        minutes = self._formats.duration(self._jobs.schedule.changeover_times[position])
        job = self._jobs.name_at(position)
        return [title.format(job=job, time=minutes), *self._jobs.describe_step(position)]

    def waiting(self, position: int) -> list[str]:
        job, clock = self._jobs.schedule.jobs[position], self._timing.clock
        reason, moment = tr("Job {job} is pinned to {time}."), job.pin or job.release
        if job.release and not (job.pin and clock.wall(job.pin) >= clock.wall(job.release)):
            reason, moment = tr("Job {job} cannot start before {time}."), job.release
        time = self._formats.short_moment(moment) if moment else ""
        return [
            tr("The line waits for {time}").format(
                time=self._formats.duration(self._timing.idle[position])
            ),
            reason.format(job=self._jobs.name_at(position), time=time),
        ]

    def downtime(self, index: int) -> list[str]:
        return [*self._period(tr("Downtime"), index), tr("Click to change or remove it.")]

    def overtime(self, index: int) -> list[str]:
        return self._period(tr("Overtime"), index)

    def from_to(self, start: float, end: float) -> str:
        first, last = map(self._layout.clock.moment, (start, end))
        is_one_day = first.date() == last.date()
        until = self._formats.time_of_day(last) if is_one_day else self._formats.short_moment(last)
        return f"{self._formats.short_moment(first)} – {until}"

    def _period(self, title: str, index: int) -> list[str]:
        period, wall = self._content.periods[index], self._layout.clock.wall
        return [
            f"{title}: {one_line(period.reason)}" if period.reason else title,
            self.from_to(wall(period.start), wall(period.end)),
        ]
