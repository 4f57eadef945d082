import { download, fileNameFrom } from '../../browser/download.ts';
import { type Course, withCourse } from '../../engine/lessons/course.ts';
import { singleFile } from '../offline.ts';

export async function downloadCourse(course: Course): Promise<void> {
  const html = await singleFile();
  if (html) download(`${fileNameFrom(course.title)}.html`, withCourse(html, course), 'text/html');
}
