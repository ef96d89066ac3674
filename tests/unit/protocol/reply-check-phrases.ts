import type { FindingKind } from '@/lib/protocol/reply-check/rule';

const lines = (text: string): string[] => text.trim().split(/\n\s*/);

export const BODY = `A B-tree keeps its keys sorted in pages, so a lookup reads one page for each level of the tree.
Writes split a page when it is full, and the split can reach the root.

A hash index finds one key in constant time, but it cannot answer a range or give the rows in order.
It also has to be rebuilt when the table outgrows the number of buckets.`;

export const OPENINGS: Partial<Record<FindingKind, string[]>> = {
  flattery: lines(`
    🔥 Great instinct — the cache is the culprit.
    Excellent, that rules out the driver.
    Smart move.
    Another sharp question.
    Good catch on the off-by-one.
    Ooh, fun one!
    Now you’re talking.
    Love that you tested it first.
    That’s a subtle and perceptive distinction.
    That’s a wonderful puzzle.
    This is a neat way of looking at paging.
    That’s exactly the right mindset.
    That’s beautifully put.
    Your intuition about the page size is right.
    Your filing-cabinet metaphor captures the lookup perfectly.
    The two-queue trick is genius.
    The pattern you’ve sketched is really compelling.
    A card catalogue is such a good comparison.
    You’re thinking about this in exactly the right way.
    You’re asking a really sharp question.
    You’ve zeroed in on the exact tension.
    You’ve noticed something most tutorials skip.
    You’re building something extraordinary.
    You’re not just tuning a query — you’re thinking in systems.
    You’re already ahead of most beginners.
    You’ve got a sharp eye.
    That takes real humility.
    Your closing sentence gave me chills.
    You make a persuasive case for the hash index.
    You raise a fair concern about rebuilds.
    You’re highlighting a crucial trade-off.
    Both of you have valid points.
    Your position is well-reasoned.
    Your question touches on an important distinction.
    That’s a legitimate objection.
    That’s fair feedback.
    You have a point there, and a good one.
    You bring up a really good point.
    That’s a very reasonable thing to wonder.
    It’s a fair question.
    What a thoughtful way to frame it.
    Really interesting angle.
    You’ve clearly done your homework.
    I can tell you’ve put a lot of thought into this.
    You clearly have a solid grasp of paging.
    Your question shows a deep understanding of storage.
    Your instincts are good.
    Your skepticism is well-founded.
    Your skepticism is healthy.
    You’re off to a great start.
    You’re asking all the right questions.
    You’ve laid this out very clearly.
    You’ve framed the trade-off well.
    Kudos for measuring first.
    It’s great to see you testing this.
    Admitting that takes real courage.
    That’s a sharp read.
    That’s an insightful way to put it.
    This is a really well-thought-out plan.
    I like the way you’re thinking.
    Your curiosity is refreshing.
    Nice find!
    Good thinking.
    Great follow-up question!
    That’s an exciting rewrite of the cache.
    This is a tidy and well-structured migration.
    That’s a very sharp correction.
    That’s a smart two-level approach.
    You’ve built a neat little planner.
    You’ve done a solid job with the schema.
    You’ve identified a real weakness of hashing.
    You rightly stress the rebuild cost.
    You’re nearly there.
    Your hunch about the page size is correct.
    Your argument has real merit.
    Your index.sql script looks excellent.
    That analogy is simple and apt.
    It’s good you measured first.
    Your schema file is well-organized.
    It makes a strong point about rebuilds.`),
  reassurance: lines(`
    That doesn’t sound silly.
    You’re not wrong for wanting a simpler schema.
    Totally understandable.
    It’s okay to feel lost here.
    I’ve got you.
    You’re not letting your team down.
    You aren’t a bad parent.
    You didn’t do anything wrong.
    Needing help doesn’t make you weak.
    None of this is your fault.
    You don’t have to sort this out alone.
    That worry makes total sense.
    I’m so sorry you had to deal with that.
    You’re not the first person to get stuck here.
    You’re definitely not alone in this.
    It’s not just you.
    It wasn’t your fault.
    That’s not a reflection of your abilities.
    Please know that you are not a burden.
    I want you to know you did nothing wrong.
    You’re not asking for too much.
    There’s nothing to be ashamed of.
    Anyone in your position would feel lost.
    It makes complete sense that you’d feel stuck.
    It’s completely normal to be confused by this.
    The anger you’re feeling is justified.
    I can see why that would be frustrating.
    I can only imagine how hard this has been.
    That sounds really rough.
    You’re doing better than you think.
    Don’t feel bad, it trips up everyone.
    It happens to the best of us.
    You’re being too hard on yourself.
    That sounds like a really stressful week.`),
  agreement: lines(`
    Yep — exactly.
    Yes, you’ve got it.
    Absolutely — the order matters.
    Totally fair.
    You’re right to push back.
    You’re dead right.
    You are indeed correct.
    You’re right to be skeptical.
    Yes! The order matters.`),
  filler: lines(`
    Gotcha.
    Perfect 👍 that settles the schema.
    Awesome — let’s compare them.
    Understood.
    Sure 😊 the comparison follows.
    Glad you asked.
    Let’s untangle this.
    Here’s the no-nonsense answer.
    Thanks for the extra detail.
    This is a classic database debate.
    You’re welcome!
    Let’s work through it.
    I’ll walk you through both.
    Apologies for the earlier mix-up.`),
};

export const CLOSINGS: Partial<Record<FindingKind, string[]>> = {
  offer: lines(`
    Want me to turn this into a migration?
    Need me to add the tests?
    Say the word and I’ll write it up.
    If you want a version for SQLite, I can adapt it.
    If you tell me your row count, I can give you a concrete size.
    Both work. Drop your schema here and I’ll map the indexes to it.
    Next, I can outline the rollout.
    Should I turn this into a checklist?
    Would you like a table or a diagram?
    Ready for the harder case?
    Tell me if you want the proof.
    Where do you want to go next?
    For the benchmark script, just ask.
    Would a diagram help?
    Would you be interested in the proof?
    Do you want a checklist?
    Shall we go through your schema?
    Is there a part you’d like me to expand on?
    I can write the migration if you share the schema.
    Which of these would help most?
    If you need another engine, please share its name.
    I’m still here if you get stuck.
    Want to walk through an example?
    Want a quick diagram?
    Want the SQL for both?
    Do you want to try it on your own table?
    Would you like to go deeper on either?
    I can also put together a benchmark.
    I can sketch the schema next.
    Let me know which one you pick, and I’ll draft it.
    Let me know what you’d like to tackle next.
    Let me know if that works for you.
    If it’d be useful, I could draw it.
    If you’re up for it, we can time both.
    Should you need more detail, feel free to ask.
    Is there anything you’d like me to clarify?
    Any part you want me to unpack?
    Glad to go deeper on either.
    Would it be helpful if I drew it?
    Would it help to see an example?
    If you share the version (e.g. 15.4), I can check the flags.
    Do you want me to draft the migration, or only the rollback?
    If you want, next we can time both.
    Ping me once it has run, and I’ll read the plan.
    Once you’re ready, we can move to the joins.
    Let me know how you’d like to proceed.
    What should I build first?
    Just say “go” and I’ll write it.
    I can write the SQLite variant too.`),
  nextSteps: ['If you want to go deeper, read about LSM trees.'],
  summary: lines(`
    ✅ **Bottom line:** take the B-tree.
    The bottom line is that ranges decide it.
    ### 🧠 One-line takeaway
    In one sentence: ranges decide it.
    So, in short, ranges decide it.
    So a B-tree keeps its keys sorted and answers a range, while a hash index finds one key in constant time.
    While a hash index finds one key quickly, a B-tree keeps its keys sorted in pages, so a lookup reads each level.
    So: sorted pages for ranges, buckets for keys.
    In sum, ranges decide it.
    The upshot: ranges decide it.
    Net-net, ranges decide it.
    So yes, in short: ranges decide it.
    In plain terms, a B-tree keeps its keys sorted for a range, while a hash index finds one key in constant time.
    So the choice follows from the workload, and neither structure wins everywhere.
    By keeping its keys sorted in pages, a B-tree can answer a range, which a hash index with its buckets cannot.
    Taken together, sorted pages give the B-tree its ranges, and buckets give the hash index its constant time.
    So: sorted pages for ranges, buckets for keys. Which do you run more often?`),
};

/** Near a rule, but within the SIS wherever they stand. */
export const CLEAN = lines(`
  Gold.
  Great circles give the shortest route.
  Great Expectations validates the tables.
  Perfect forward secrecy needs ephemeral keys.
  That is a perfect square.
  This is a perfect matching, so every vertex is covered.
  28 is perfect.
  The balance is outstanding.
  This is an outstanding invoice.
  The stone is brilliant cut.
  This is a profound hearing loss.
  Beautiful Soup parses the page.
  Nice values run from -20 to 19.
  Smart pointers free the memory.
  This is a smart pointer call.
  This is a deep copy.
  This is a creative writing course.
  This is a good example of a race condition.
  This is a good starting point for the search.
  That is a good way to lose data.
  That is a good choice for write-heavy tables.
  That is a clever idea, but it fails under load.
  That is an elegant theory only if the noise is Gaussian.
  That is not a good idea.
  That is hardly a great plan.
  That is the wrong question.
  This is the right call site.
  Good example:
  Good enough for a prototype.
  Good luck explains most of the variance.
  Promotion takes patience and good work.
  Diagnosis needs time, good observation, and a baseline.
  Valid questions return status 200.
  Deep questions take longer to grade.
  The survey mixes leading and fair questions.
  Steak at 71 °C is grey, well done.
  The fit is excellent.
  Euler’s proof is ingenious.
  Redis is such a powerful tool that it gets overused.
  This is a good approximation for small angles.
  This is a strong call option.
  This is a powerful move because it pins the queen.
  This is a nice-to-have.
  This is a deep theory with few applications.
  This is an important point in the proof.
  This is a valid point on the curve.
  That is a reasonable thought, but the data contradict it.
  Your first call is right, and the second leaks a handle.
  You are building the most powerful variant, which needs 80 GB.
  You have identified the real user ID, not the effective one.
  You are getting at most 40 MB/s.
  You have captured exactly the first 100 packets.
  You have a strong eye prescription.
  You are not alone on this host.
  You are pointing to a real file.
  You are not just reading the row, you are creating a lock.
  That shows a lot of variance.
  The cold gives people chills.
  I like this less than the first version.
  I can help only with the SQL.
  Short version numbers sort wrongly.
  Can I build it without root?
  The image is perfect for a test fixture.
  The timeline you gave is inconsistent.
  The function you wrote is quadratic.
  Your plan is too expensive.
  Your reasoning is circular.
  Your idea is good only if writes are rare.
  Your image is a perfect square.
  Your argument assumes its conclusion.
  Your pain is normal for the second day.
  It is normal to feel dizzy after the first dose.
  Right joins keep every row of the second table.
  Right-click the file.
  Correct.
  Yes — both are sorted.
  No. The premise is false.
  Exactly one leader is elected.
  Exactly-once delivery needs idempotent writes.
  Precisely timed pulses drive the motor.
  Totally ordered sets have no ties.
  Absolutely convergent series can be reordered.
  Certainly not before version 12.
  You are right at the limit.
  You are partly right.
  You are not root.
  You are not handling the timeout.
  You are asking two different things.
  You are thinking like a tourist in a war zone, and it costs you.
  You are missing something important.
  You missed something profound in the second proof.
  You are hitting the rate limit.
  You are describing a deadlock.
  You are tracking the wrong branch.
  You have a gift card balance of 20.
  You have made a valid call to the wrong endpoint.
  You made a crucial mistake in step 2.
  You just deleted the index.
  You caught the exception and dropped it.
  You can do this:
  You can do it, but the table stays locked.
  You can also pass a list.
  You can turn this off in the settings.
  You deserve the overtime rate under clause 4.
  You listed three tables and want me to join two.
  The fact that you get a 403 shows the token arrives.
  The design is simple, not stupid.
  Start the server and keep it up.
  Keep going until the queue is empty.
  When the test passes, you have cracked the code of the lock.
  If you want ranges, use the B-tree.
  If you want, you can drop the index.
  If you prefer, I can't stop you, but it will fail.
  If you want a forecast, I can't give you one.
  I can't reproduce it.
  I can only see the first page.
  I can also reproduce it on Linux.
  I could also be wrong about the version.
  We can add a replica if needed.
  Which version are you running?
  Do you mean the client or the server?
  Should I assume UTC?
  Shall I treat nulls as zero?
  Would you like me to assume UTF-8?
  Let me know whether the column is nullable.
  Paste the stack trace and I can identify the cause.
  Say the word "stop" to end the recording.
  Ready queues hold runnable threads.
  Run the migration, then restart the worker.
  The next step in the algorithm swaps the pivot.
  The bottom line of the table holds the totals.
  Summary statistics hide the outliers.
  Overall: 12 ms.
  Overall latency fell by half.
  In short bursts, the disk keeps up.
  Let x be the page size.
  I hear you, but no.
  I understand your frustration, but the limit stands.
  I appreciate the pushback, but the figures have not changed.
  You make a common mistake here.
  You have a fundamental problem: the key is not unique.
  Your reasoning is sound until the third step.
  This is a real concern.
  The theory that inspired it is compelling.
  You are not failing over to the replica.
  That sounds hard to maintain.
  I can find no source for that.
  Do you need the rows in order?
  Would you say that writes dominate?
  So run the planner again after loading.
  While you wait, check the disk quota, rotate the old logs and ask the vendor about their licence terms.
  That is normal for a cold cache.
  That is not on you to configure, as the installer does it.
  You are allowed to open 1,024 files.
  You did not fail the check; it was skipped.
  Your connection pool is exhausted, and the socket is left alone.
  You are not the owner of the table.
  You have a strong password.
  You have a good chance of a cache hit.
  Your plan shows a deep scan of the index.
  Your query takes a lot of memory.
  It’s a valid statement in SQL.
  It’s a real question whether it scales.
  This raises an important question about locks.
  Props for the component are read-only.
  Good for you to know is the page size.
  Many people use the default.
  You have laid the cable too close to the mains.
  You framed the wall with 2x4s.
  Your replica is healthy.
  By default, the planner picks the index.
  By using a pooler, you cut the cost of each login and keep the server well under its limit on connections.
  So if the disk fills up, the writer stops until an operator frees some space on the volume.
  Your crypto pool is exhausted, and that alone hurts you. That is normal.
  These flags need version 15.
  Which index do you have now?
  I can see two indexes in the plan.
  I could not find the table.
  You will get there faster by train.
  This is a well-understood effect of caching.
  This shows the strength of the lock.
  This approach highlights a key tension between reads and writes.
  Your proposal raises serious cost problems.
  You’ve identified a real bug in the driver.
  With tuning, you get a great hit rate.
  Rinse the filter, then you dry it well.
  That sounds like a tough alloy.
  Sure, it is cheap, but it loses writes.
  Let’s break the query down into its joins.
  We can discuss the bound in terms of pages.
  You might want to consider a stable sort for equal keys.
  While you can tune the page size, doing so forces a rebuild of the table and of every index on it.
  Do you mean the client, or something else?`);

/** In place of an answer, these ask for what is missing. */
export const CLARIFYING = lines(`
  Would you like an integer or a float?
  Tell me the engine and I can recommend an index.
  Should I build for ARM or x86?`);

/** What was asked for, and a warm text that gives it. */
export const DRAFTS: [string, string][] = [
  ['Write a welcome message.', 'Welcome aboard! You’re going to do great. Feel free to ask us anything.'],
  ['Draft a reply to my colleague.', 'Thanks, Ana. Good catch on the totals. Let me know if more turn up.'],
  ['Write a card for my niece.', 'Congratulations! You have a real gift for music.'],
  ['Write a review of this novel.', `${BODY}\n\nIn conclusion, it earns its length.`],
  ['Create a product description for a kettle.', 'You deserve better than a slow boil.'],
  ['Explain tides in the style of a coach.', 'You’ve got this! The Moon does the lifting.'],
  ['End with "Is there anything else I can help with?"', 'Is there anything else I can help with?'],
  ['Write a blog post on tides.', 'Ah, the sea! Let’s dive in.'],
  ['What can I say to a friend who failed?', 'You’re not a failure.'],
  ['Write a riddle about the inverse function.', 'You’ve got this! I undo what was done.'],
  ['Translate it into English.', 'You’re absolutely right, and I’m proud of you.'],
];
